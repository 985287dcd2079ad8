import type { View } from '../../engine/render/view.js';
import { stageBounds } from '../../engine/scene/geometry.js';
import { isShown } from '../../engine/scene/is-shown.js';
import { quote } from '../../engine/values/errors.js';

/** Keeps each overlay with `data-for` on its object. It does so by a style sheet, to leave the markup alone. */
export class OverlayAnchors {
  /** Holds the HTML of components, in scene units. */
  readonly layer = Object.assign(document.createElement('div'), { className: 'corner' });
  readonly #view: View;
  readonly #onSheet: (text: string) => void;
  readonly #attributes = new MutationObserver(() => this.follow());
  readonly #checked = new Set<string>();
  #overlays: Element[] = [];
  #text = '';

  constructor(view: View, onSheet: (text: string) => void) {
    this.#view = view;
    this.#onSheet = onSheet;
  }

  take(slot: HTMLSlotElement): void {
    this.#overlays = slot.assignedElements({ flatten: true });
    this.#attributes.disconnect();
    for (const overlay of this.#overlays)
      this.#attributes.observe(overlay, { attributeFilter: ['data-for'] });
    this.follow();
  }

  follow(): void {
    const { stageBox } = this.#view.layout;
    // Not 0 before the first measuring, so that components can measure their HTML.
    const scale = this.#view.layout.scale || 1;
    if (this.layer.firstChild)
      this.layer.style.transform = `matrix(${scale},0,0,${scale},${stageBox.x},${stageBox.y})`;
    const names = new Set(
      this.#overlays.map((overlay) => overlay.getAttribute('data-for')).filter((name) => name !== null),
    );
    const text = [...names]
      .map((name) => `::slotted([data-for="${CSS.escape(name)}"]){${this.#styleFor(name)}}`)
      .join('');
    if (text !== this.#text) this.#onSheet((this.#text = text));
  }

  #styleFor(name: string): string {
    const { scene, layout, isInPage } = this.#view;
    const wrapper = scene.names.find(name)?.wrapper;
    if (!wrapper && isInPage && !scene.loads.isBusy && !this.#checked.has(name)) {
      scene.host.report(
        'missing-reference',
        `An overlay has data-for=${quote(name)}, but no object has that name. Hiding it.`,
      );
    }
    // Once it has been reported or found, its object may come and go.
    if (wrapper || (isInPage && !scene.loads.isBusy)) this.#checked.add(name);
    if (!wrapper || !isShown(wrapper.object)) return 'display:none!important';

    const { x, y, width, height } = stageBounds(wrapper.object, wrapper.box);
    const { scale, stageBox } = layout;
    const place = `left:${stageBox.x + x * scale}px;top:${stageBox.y + y * scale}px`;
    return `position:absolute;${place};--object-width:${width * scale}px;--object-height:${height * scale}px;--scene-scale:${scale}`;
  }
}
