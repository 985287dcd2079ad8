import { css, html, nothing, type TemplateResult } from 'lit';
import { ICONS } from './icons.js';
import type { Translate } from './messages.js';

/** What the bare attribute gives. Back means something only where the page handles `scene-navigate`. */
export const USUAL_CONTROLS = ['pause', 'mute', 'replay', 'fullscreen'] as const;
export const CONTROLS = [...USUAL_CONTROLS, 'back', 'captions'] as const;
export type Control = (typeof CONTROLS)[number];

/** What the player shows around and above its canvas. */
export interface ChromeState {
  phase: 'loading' | 'drawn' | 'undrawable';
  /** From 0 to 1 while a scene is loading. */
  progress: number | undefined;
  controls: readonly Control[];
  /** Which of the controls that toggle are on. */
  isOn: Partial<Record<Control, boolean>>;
  caption: string;
  /** Whether the user has paused it. */
  isHeld: boolean;
  /** What the Start button does, while the scene waits for it. */
  start: (() => void) | undefined;
  /** What the Skip button does, while a template offers one. */
  skip: (() => void) | undefined;
  translate: Translate;
  press(this: void, control: Control): void;
  onOverlayChange(this: void, event: Event): void;
}

/** What each control is called when it is off, and when it is on. */
const FACES: Record<Control, (keyof typeof ICONS)[]> = {
  pause: ['pause', 'play'],
  mute: ['mute', 'unmute'],
  captions: ['showCaptions', 'hideCaptions'],
  back: ['back'],
  replay: ['replay'],
  fullscreen: ['fullscreen', 'exitFullscreen'],
};

function button(control: Control, { isOn, press, translate }: ChromeState): TemplateResult {
  const key = FACES[control][isOn[control] ? 1 : 0];
  const label = translate(key);
  return html`
    <button part="button ${control}-button" aria-label=${label} title=${label} @click=${() => press(control)}>
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[key]}></path></svg>
    </button>
  `;
}

/** What stands in front of the scene, and comes before it for the keyboard. */
export function renderFront({ start, isHeld, phase, press, translate }: ChromeState): unknown {
  const icon = html`
    <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS.play}></path></svg>
  `;
  if (phase !== 'drawn') return nothing;
  // The Pause button, which has the focus, does the same for the keyboard.
  if (isHeld)
    return html`
      <div class="cover" part="cover" @click=${() => press('pause')}><div class="start">${icon}</div></div>
    `;
  return start
    ? html`
        <button class="start" part="start-button" @click=${start}>${icon} ${translate('start')}</button>
      `
    : nothing;
}

export function renderChrome(state: ChromeState): TemplateResult {
  const { phase, progress, controls, caption, translate } = state;
  return html`
    <svg class="sizer" aria-hidden="true"></svg>
    <div class="chrome">
      <slot name="overlay" ?hidden=${phase !== 'drawn'} @slotchange=${state.onOverlayChange}></slot>
      <slot name="poster" ?hidden=${phase !== 'loading'}></slot>
      <slot name="fallback" ?hidden=${phase !== 'undrawable'}>
        ${phase === 'undrawable' ? translate('cannotDraw') : nothing}
      </slot>
      ${
        progress === undefined
          ? nothing
          : html`
              <progress part="progress" aria-label=${translate('loading')} value=${progress}></progress>
            `
      }
      <div class="captions ${controls.length ? 'raised' : ''}" aria-live="polite" aria-atomic="true">
        ${
          caption && !state.start
            ? html`
                <div part="caption" dir="auto" .textContent=${caption}></div>
              `
            : nothing
        }
      </div>
      ${
        state.skip
          ? html`
              <button class="skip" part="button skip-button" @click=${state.skip}>
                ${translate('skip')}
              </button>
            `
          : nothing
      }
      ${
        controls.length && phase === 'drawn'
          ? html`
              <div class="controls" part="controls">${controls.map((control) => button(control, state))}</div>
            `
          : nothing
      }
    </div>
  `;
}

export const chromeStyles = css`
  .chrome,
  slot {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    pointer-events: none;
  }
  .chrome {
    overflow: hidden;
    overflow: clip;
  }
  .front,
  .controls {
    z-index: 1;
  }
  .cover {
    height: 100%;
    background: #11132bb3;
    pointer-events: auto;
    cursor: pointer;
  }
  .cover .start {
    padding: 18px;
    border-radius: 50%;
    color: #fff;
  }
  slot {
    display: block;
  }
  slot[name='fallback'] {
    display: grid;
    place-items: center;
    overflow: auto;
    pointer-events: auto;
  }
  slot[hidden] {
    display: none;
  }
  ::slotted(*),
  button {
    pointer-events: auto;
  }
  ::slotted([slot='poster']) {
    display: block;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  /* It fades in late, so that only a slow load shows it. */
  progress {
    position: absolute;
    inset: auto 25% 12%;
    width: 50%;
    accent-color: #4f7cff;
    animation: appear 0.2s 0.4s both;
  }
  @keyframes appear {
    from {
      opacity: 0;
      visibility: hidden;
    }
  }
  .controls {
    position: absolute;
    inset-block-end: 8px;
    inset-inline-end: 8px;
    display: flex;
    gap: 6px;
  }
  button {
    padding: 8px;
    border: 1px solid #fff6;
    border-radius: 99px;
    font: inherit;
    color: #fff;
    background: #1c2044d9;
    cursor: pointer;
  }
  button:hover {
    background: #1c2044;
  }
  button:focus-visible {
    outline: 2px solid #fff;
    box-shadow: 0 0 0 5px #1c2044;
  }
  button svg {
    display: block;
    width: 22px;
    height: 22px;
    fill: none;
    stroke: currentcolor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .skip {
    position: absolute;
    inset-block-start: 8px;
    inset-inline-end: 8px;
    padding-inline: 18px;
    font-family: system-ui, sans-serif;
  }
  .start {
    position: absolute;
    top: 50%;
    left: 50%;
    translate: -50% -50%;
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 14px 30px 14px 22px;
    border: 2px solid #fff;
    font:
      600 22px/1.2 system-ui,
      sans-serif;
    white-space: nowrap;
    background: #1c2044;
    box-shadow: 0 6px 24px #0006;
  }
  .start:hover {
    background: #343b7a;
  }
  .start:focus-visible {
    outline-offset: 3px;
    box-shadow: 0 0 0 8px #1c2044;
  }
  .start svg {
    width: 28px;
    height: 28px;
    fill: currentcolor;
  }
  .captions {
    position: absolute;
    inset: auto 5% 4%;
    container-type: inline-size;
  }
  .raised {
    bottom: 54px;
  }
  [part='caption'] {
    width: fit-content;
    margin: auto;
    padding: 0.25em 0.7em;
    border-radius: 0.4em;
    font:
      clamp(0.875rem, 3cqw, 2.5rem) / 1.35 system-ui,
      sans-serif;
    text-align: center;
    white-space: pre-line;
    overflow-wrap: anywhere;
    color: #fff;
    background: #11132be6;
  }
  @media print {
    .start,
    .controls {
      display: none;
    }
  }
`;
