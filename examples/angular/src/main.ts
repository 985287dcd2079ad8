import { Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Orchard } from './orchard';

@Component({
  selector: 'app-root',
  imports: [Orchard],
  template: `
    <h1>Orchard in Angular</h1>
    <label>
      <input type="checkbox" [checked]="isShown()" (change)="isShown.set(!isShown())" />
      Show the scene
    </label>
    @if (isShown()) {
      <app-orchard />
    }
  `,
})
class App {
  protected readonly isShown = signal(true);
}

bootstrapApplication(App).catch(console.error);
