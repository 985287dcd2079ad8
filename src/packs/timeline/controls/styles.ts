const css = String.raw;

export const STYLES = css`
  :host {
    position: absolute;
    inset: auto 0 0;
    z-index: 1;
    container-type: inline-size;
    border-radius: inherit;
    border-top-left-radius: 0;
    border-top-right-radius: 0;
    font:
      500 14px system-ui,
      sans-serif;
    color: #fff;
    background: var(--scene-bar, #1c2044);
    color-scheme: dark;
    direction: ltr;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  .row {
    display: flex;
    align-items: center;
    padding: 2px 6px;
  }
  button,
  select {
    flex: none;
    min-width: 44px;
    height: 44px;
    padding: 0;
    border: 0;
    border-radius: 10px;
    font: inherit;
    text-align: center;
    text-align-last: center;
    color: inherit;
    background: none;
    appearance: none;
    cursor: pointer;
    touch-action: manipulation;
  }
  option {
    background: #1c2044;
  }
  @media (hover: hover) {
    :is(button, select):hover {
      background: #fff2;
    }
  }
  :focus-visible {
    outline: 2px solid #fff;
    outline-offset: -3px;
  }
  svg {
    display: block;
    width: 24px;
    margin: auto;
    fill: none;
    stroke: currentcolor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .play svg {
    stroke-width: 2.5;
  }
  .time {
    padding-inline: 6px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .chapter {
    width: 14cqw;
    padding-inline: 6px;
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
    opacity: 0.8;
  }
  .chapter.none {
    width: 0;
    padding: 0;
  }
  .scrubber {
    position: relative;
    flex: 1;
    height: 44px;
    margin-inline: 4px;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    appearance: none;
    cursor: pointer;
    touch-action: pan-y;
  }
  input::-webkit-slider-thumb {
    width: 20px;
    height: 44px;
    appearance: none;
  }
  input::-moz-range-thumb {
    width: 20px;
    height: 44px;
    border: 0;
  }
  .track {
    position: absolute;
    inset: 20px 10px;
    border-radius: 2px;
    background: linear-gradient(90deg, var(--scene-scrubber, #93a9ff) var(--at), #fff5 var(--at));
    pointer-events: none;
    forced-color-adjust: none;
  }
  .track > *,
  .track::after {
    position: absolute;
    top: 50%;
    left: var(--at);
    translate: -50% -50%;
  }
  .mark {
    width: 3px;
    height: 12px;
    border-radius: 2px;
    background: #fff;
  }
  .stop {
    width: 10px;
    height: 10px;
    rotate: 45deg;
    background: #ffcb47;
  }
  .done {
    rotate: none;
    border-radius: 50%;
    background: #c3c9ee;
  }
  .track::after {
    content: '';
    width: 16px;
    height: 16px;
    border-radius: 50%;
    background: #fff;
    box-shadow: 0 1px 4px #0008;
  }
  input:focus-visible + .track::after {
    outline: 2px solid #fff;
    outline-offset: 3px;
  }
  @container (max-width: 559px) {
    .row {
      display: grid;
      grid-template-columns: auto auto minmax(0, 1fr);
      grid-auto-flow: column;
    }
    .row > * {
      grid-row: 2;
    }
    .row > .scrubber {
      grid-area: 1 / 1 / 2 / 8;
      margin-block: -4px -6px;
    }
    .chapter {
      width: auto;
    }
  }
  @container (max-width: 419px) {
    .chapter {
      visibility: hidden;
    }
  }
  @media (forced-colors: active) {
    .track {
      background: CanvasText;
    }
    .track::after {
      background: Highlight;
    }
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
