import { CUSTOM_ELEMENTS_SCHEMA, Component, type ElementRef, signal, viewChild } from '@angular/core';
import 'scene-player';

@Component({
  selector: 'app-orchard',
  templateUrl: './orchard.component.html',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
})
export class Orchard {
  protected readonly fruits = signal([
    { name: 'Apple', color: '#e5484d', x: 100 },
    { name: 'Orange', color: '#ff9f1c', x: 150 },
    { name: 'Plum', color: '#8e4ec6', x: 200 },
  ]);
  protected readonly picked = signal(new Set<string>());
  protected readonly isNight = signal(false);
  protected readonly isClosed = signal(false);
  private readonly basket = viewChild.required<ElementRef<HTMLElementTagNameMap['scene-rect']>>('basket');

  protected drop(event: Event, name: string) {
    // A cancelled drop sends the fruit home.
    if (this.isClosed()) event.preventDefault();
    else this.picked.update((picked) => new Set(picked).add(name));
  }

  protected reverse() {
    this.fruits.update((fruits) => [...fruits].reverse());
  }

  protected bounce() {
    this.basket().nativeElement.tween({ y: 180 }, { duration: 200, yoyo: true, repeat: 1 });
  }
}
