import type { TemplateHost } from '../engine/scene/template-host.js';
import type { Services } from './run/services.js';
import type { Template } from './template.js';
import { isTruthy, own } from './values.js';

const INSTRUCTIONS = ['tap-instructions', 'timeout-instructions'];
const PULSE = { duration: 750, iterations: 4 };
const SVG = 'http://www.w3.org/2000/svg';

/** An owl: each shape's path data and its colour. */
const OWL = [
  [
    'M13 9l10 7h18l10-7c2 5 2 9 1 13 3 4 4 9 4 14 0 14-10 22-24 22S8 50 8 36c0-5 1-10 4-14-1-4-1-8 1-13z',
    '#5b5fd6',
  ],
  ['M20 55c0-8 5-13 12-13s12 5 12 13c-3 2-8 3-12 3s-9-1-12-3z', '#c9cbff'],
  ['M12 31a10 10 0 1 0 20 0 10 10 0 1 0-20 0m20 0a10 10 0 1 0 20 0 10 10 0 1 0-20 0', '#fff'],
  ['M18.5 31a5 5 0 1 0 10 0 5 5 0 1 0-10 0m17 0a5 5 0 1 0 10 0 5 5 0 1 0-10 0', '#1c2044'],
  ['M24 29a1.5 1.5 0 1 0 3 0 1.5 1.5 0 1 0-3 0m17 0a1.5 1.5 0 1 0 3 0 1.5 1.5 0 1 0-3 0', '#fff'],
  ['M28 38l4-3 4 3-4 7z', '#ffb02e'],
];

const STYLES = `
  .guide, .guide:hover {
    position: absolute;
    inset-block-end: 8px;
    inset-inline-start: 8px;
    box-sizing: border-box;
    width: clamp(44px, 9%, 104px);
    aspect-ratio: 1;
    padding: 3px;
    border: 2px solid #1c2044;
    background: #fff4d6;
  }
  .guide[hidden] { display: none }
  .guide slot { position: static; display: contents }
  .guide svg, .guide ::slotted(*) { display: block; width: 100%; height: 100%; object-fit: contain; stroke: none }
  @media print { .guide { display: none } }
`;

export type GuideChange = 'show' | 'hide' | 'highlight';

/** A character in the corner. A tap on it repeats the instructions. A page that cancels `scene-guide` shows its own. */
export class Guide {
  readonly showsAtFirst: boolean;
  isShown = false;

  readonly #host: TemplateHost;
  readonly #services: () => Services;
  #button: HTMLButtonElement | undefined;

  constructor(template: Template, host: TemplateHost, services: () => Services) {
    this.showsAtFirst = isTruthy(own(template.metadata['guide-settings'], 'show-guide'));
    this.#host = host;
    this.#services = services;
  }

  change(change: GuideChange): void {
    if (change !== 'highlight') this.isShown = change === 'show';
    const isOurs = this.#host.emit('scene-guide', { change }, true);
    if (!isOurs || !this.isShown) return this.remove();
    const button = (this.#button ??= this.#create());
    button.title = button.ariaLabel = this.#host.translate('guide');
    if (change !== 'highlight') return;
    const ring = (width: number): string => `0 0 0 ${width}px #ffb02e`;
    const swell = this.#host.clock.reducesMotion ? {} : { scale: [1, 1.15, 1] };
    button.animate({ boxShadow: [ring(0), ring(7), ring(0)], ...swell }, PULSE);
  }

  remove(): void {
    this.#button?.remove();
    this.#button = undefined;
  }

  #create(): HTMLButtonElement {
    const { page, showControl } = this.#host;
    const owl = page.createElementNS(SVG, 'svg');
    owl.setAttribute('viewBox', '0 2 64 64');
    owl.ariaHidden = 'true';
    for (const [data, color] of OWL) {
      const path = owl.appendChild(page.createElementNS(SVG, 'path'));
      path.setAttribute('d', data);
      path.setAttribute('fill', color);
    }
    const button = Object.assign(page.createElement('button'), { className: 'guide', part: 'guide' });
    button.appendChild(Object.assign(page.createElement('slot'), { name: 'guide' })).append(owl);
    button.addEventListener('click', () => {
      const { actions, gate } = this.#services();
      const action = INSTRUCTIONS.find((name) => actions.get(name) != null);
      if (action) gate.runUserEvent(action, {});
    });
    showControl(button, STYLES);
    return button;
  }
}
