// The browser lays this HTML out and takes input with it, and the stage shows a painting of it. So it must
// show nothing itself: `fill` and `stroke`, which HTML ignores, give the colours of each box and its border.
export const css = String.raw;

export const STYLES = css`
  :host {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
    pointer-events: none;
  }
  * {
    box-sizing: border-box;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0 solid transparent;
    background: none;
    fill: none;
    stroke: none;
    font: inherit;
    color: inherit;
  }
  [hidden] {
    display: none !important;
  }
  .panel {
    --page: var(--scene-page, var(--own-page));
    --surface: var(--scene-surface, var(--own-surface));
    --text: var(--scene-text, var(--own-text));
    --accent: var(--scene-accent, var(--own-accent));
    --right: var(--scene-right, var(--own-right));
    --wrong: var(--scene-wrong, var(--own-wrong));
    --radius: var(--scene-radius, 12px);
    --muted: color-mix(in srgb, var(--text) 72%, var(--surface));
    --line: color-mix(in srgb, var(--text) 20%, var(--surface));
    --own-page: #f4f6fb;
    --own-surface: #fff;
    --own-text: #1c2044;
    --own-accent: #3558d4;
    --own-right: #0f7547;
    --own-wrong: #bf2a3c;
    --on-accent: #fff;
    --lip: 2px;
    --weight: 400;
    display: flex;
    flex-direction: column;
    height: 100%;
    font: var(--weight) 18px/1.35 var(--scene-font, system-ui, sans-serif);
    letter-spacing: normal;
    word-spacing: normal;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    text-shadow: none;
    white-space: pre-line;
    overflow-wrap: anywhere;
    color: var(--text);
    fill-opacity: 1;
    -webkit-text-fill-color: transparent;
    -webkit-tap-highlight-color: transparent;
    -webkit-text-size-adjust: none;
    -webkit-user-select: none;
    user-select: none;
    forced-color-adjust: none;
  }
  .playful {
    --radius: var(--scene-radius, 20px);
    --line: color-mix(in srgb, var(--accent) 30%, var(--surface));
    --own-page: #fff5dc;
    --own-text: #35205c;
    --own-accent: #7434e0;
    --lip: 6px;
    --weight: 700;
    font-size: 20px;
    font-family: var(--scene-font, ui-rounded, Nunito, 'Arial Rounded MT Bold', system-ui, sans-serif);
  }
  .dark {
    --own-page: #14162b;
    --own-surface: #222644;
    --own-text: #f1f2fa;
    --own-accent: #93a9ff;
    --own-right: #62d6a0;
    --own-wrong: #ff939c;
    --on-accent: #14162b;
    color-scheme: dark;
  }
  .dark.playful {
    --own-page: #22133f;
    --own-surface: #35215f;
    --own-accent: #ffcb47;
    --line: color-mix(in srgb, var(--text) 24%, var(--surface));
  }
  @media (forced-colors: active) {
    .panel.panel.panel {
      --page: Canvas;
      --surface: Canvas;
      --text: CanvasText;
      --line: CanvasText;
      --accent: LinkText;
      --right: CanvasText;
      --wrong: CanvasText;
      --on-accent: Canvas !important;
    }
  }
  .right {
    --tone: var(--right);
  }
  .wrong {
    --tone: var(--wrong);
  }
  .on:not(.right, .wrong),
  .plain {
    --tone: var(--accent);
  }
  button,
  input,
  .block,
  .footer,
  .rail {
    pointer-events: auto;
  }
  button,
  .hit {
    cursor: pointer;
    touch-action: manipulation;
    text-align: inherit;
  }
  [aria-disabled] {
    cursor: default;
  }
  :focus {
    outline: none;
  }
  :focus-visible {
    outline: 3px solid var(--scene-focus, var(--text));
    outline-offset: 2px;
  }
  @media (hover: hover) {
    :is(button, .hit):hover:not([aria-disabled]) {
      background: color-mix(in srgb, var(--text) 6%, transparent);
    }
  }
  i {
    display: block;
    flex: none;
    width: 24px;
    height: 24px;
  }

  .scroller {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    outline-offset: -3px;
    scrollbar-width: none;
    scroll-padding: 12px;
  }
  .content {
    position: relative;
    display: flow-root;
    overflow: clip;
    min-height: max(100%, var(--height, 0px));
    direction: ltr;
  }
  .mount {
    position: absolute;
    z-index: 3;
  }
  .rail {
    position: absolute;
    inset: 0 0 0 auto;
    width: 16px;
  }
  .flow,
  .stack,
  .block {
    display: flex;
    flex-direction: column;
    gap: 16px;
  }
  .flow {
    gap: 20px;
  }
  .boxed .block {
    padding: 20px;
    border-width: 1px;
    border-radius: calc(var(--radius) + 6px);
    fill: var(--page);
    stroke: var(--line);
  }
  .boxed.narrow .block {
    padding: 12px;
  }
  h2 {
    flex: 1;
    font-size: 1.35em;
    font-weight: max(600, var(--weight));
    line-height: 1.25;
    text-wrap: pretty;
  }
  .narrow h2 {
    font-size: 1.15em;
  }
  .intro h2 {
    font-size: 1.7em;
  }
  .narrow .intro h2 {
    font-size: 1.4em;
  }
  .alone {
    text-align: center;
  }
  .alone p {
    font-size: 1.1em;
  }
  .row {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  .small {
    font-size: 16px;
    font-weight: 400;
    color: var(--muted);
  }
  h2 + .small,
  .row + .small {
    margin-top: -10px;
  }

  .button {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: 48px;
    min-height: 48px;
    padding: 4px 24px;
    border-width: 2px 2px var(--lip);
    border-radius: var(--radius);
    font-size: 17px;
    font-weight: max(600, var(--weight));
    line-height: 1.1;
    text-align: center;
    color: var(--accent);
    fill: var(--surface);
    stroke: var(--line);
  }
  .tight .button {
    padding-inline: 14px;
  }
  .button.round {
    flex: none;
    padding: 0;
    border-radius: 24px;
  }
  .main {
    color: var(--on-accent);
    fill: var(--accent);
    stroke: var(--accent);
  }
  .playful .main {
    stroke: color-mix(in srgb, var(--accent) 68%, #000);
  }
  .button.quiet {
    flex: none;
    padding-inline: 10px;
    color: var(--tone, var(--muted));
    fill: none;
    stroke: none;
  }
  .footer {
    position: relative;
    fill: var(--surface);
  }
  .footer > .row {
    padding: 10px 20px;
  }
  .tight .footer > .row {
    gap: 8px;
    padding-inline: 10px;
  }
  .count {
    flex: 1 0 auto;
    order: -1;
    white-space: pre;
  }
  .back {
    order: -2;
  }
  .tight .back span {
    display: none;
  }
  .track {
    height: 6px;
    fill: var(--line);
  }
  .playful .track {
    height: 10px;
  }
  .track > * {
    height: 100%;
    fill: var(--accent);
  }
  .more .footer::before {
    content: '';
    position: absolute;
    inset: auto 0 100%;
    height: 20px;
    background: linear-gradient(transparent, #0003);
    pointer-events: none;
  }
  .note {
    flex-wrap: wrap;
    gap: 0 10px;
    min-height: 56px;
    padding: 4px 14px;
    border-radius: var(--radius);
    font-size: 17px;
    fill: color-mix(in srgb, var(--tone) 13%, var(--surface));
  }
  .note > i,
  .note b {
    font-weight: 700;
    color: var(--tone);
  }
  .note p {
    flex: auto;
    max-width: calc(100% - 34px);
    padding-block: 8px;
    font-weight: 400;
  }
  .note .button {
    margin-inline-start: auto;
  }
  .footer .note.note {
    padding: 4px 16px;
    border-radius: 0;
  }
  .actions {
    flex-wrap: wrap;
  }
  .footer .actions {
    display: contents;
  }

  .grid {
    display: grid;
    grid-template-columns: repeat(var(--wide, 1), minmax(0, 1fr));
    gap: 10px;
  }
  .narrow .grid {
    grid-template-columns: repeat(var(--narrow, 1), minmax(0, 1fr));
  }
  .card,
  .field,
  .word {
    border-width: 2px 2px var(--lip);
    border-radius: var(--radius);
    fill: var(--surface);
    stroke: var(--line);
  }
  .card {
    position: relative;
    display: flex;
    align-items: center;
    gap: 10px;
    min-width: 48px;
    min-height: 54px;
    padding: 8px 14px;
  }
  :is(.card, .field, .word, .gap):is(.on, .right, .wrong) {
    fill: color-mix(in srgb, var(--tone) 12%, var(--surface));
    stroke: var(--tone);
  }
  .card > .words {
    flex: 1;
  }
  .hit {
    position: absolute;
    z-index: 1;
    inset: -2px;
    width: calc(100% + 4px);
    height: calc(100% + 2px + var(--lip));
    border-radius: inherit;
    appearance: none;
  }
  .badge {
    pointer-events: none;
    border-width: 2px;
    border-radius: 12px;
    color: var(--surface);
    fill: var(--surface);
    stroke: var(--muted);
  }
  .several .badge {
    border-radius: 6px;
  }
  .on > .badge {
    border-width: 7px;
    stroke: var(--tone);
  }
  .badge[data-icon] {
    fill: var(--tone);
    stroke: none;
  }
  .upright {
    flex-direction: column;
    justify-content: center;
    gap: 4px;
    padding: 10px 8px;
    text-align: center;
  }
  .upright > .words {
    flex: none;
    max-width: 100%;
  }
  .art {
    flex: none;
    max-width: 100%;
  }
  :is(.upright, .spot) > .badge {
    position: absolute;
    top: 6px;
    inset-inline-start: 6px;
  }
  .placed {
    position: absolute;
    width: max-content;
  }
  .narrow .grid > .upright:not(.target) {
    padding-top: 24px;
  }
  .spot.spot.spot {
    min-height: 0;
    padding: 0;
    border-width: 3px;
    fill: none;
  }
  .spot:not(.on, .right, .wrong, .target) {
    stroke: none;
  }
  .spot > .badge {
    top: -1px;
    inset-inline-start: -1px;
  }
  .spot > .badge:not([data-icon]) {
    display: none;
  }

  .upright:not(.chip):not(:has(.art)) > .words {
    padding-block: 24px;
    font-size: 1.2em;
  }
`;
