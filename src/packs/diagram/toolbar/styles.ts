const css = String.raw;

export const STYLES = css`
  :host {
    display: block;
    container-type: inline-size;
    color: #232a54;
    background: #f3f5fc;
    font:
      14px/1.3 system-ui,
      sans-serif;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  [role='toolbar'] {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 12px;
    padding: 6px 8px;
  }
  .group {
    display: flex;
  }
  .group:last-child {
    margin-inline-start: auto;
  }
  button {
    display: flex;
    gap: 10px;
    align-items: center;
    justify-content: center;
    min-width: 34px;
    height: 34px;
    padding: 0;
    border: 0;
    border-radius: 8px;
    color: inherit;
    background: none;
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }
  @media (hover: hover) {
    button:hover {
      background: #7f88b426;
    }
  }
  button:focus-visible {
    outline: 2px solid #2f5bea;
    outline-offset: -2px;
  }
  button:is([aria-pressed='true'], [aria-checked='true']) {
    color: #2449c4;
    background: #2f5bea1f;
  }
  [aria-disabled='true'] {
    opacity: 0.35;
    cursor: default;
  }
  svg,
  i {
    flex: none;
    box-sizing: border-box;
    width: 22px;
    height: 22px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  i {
    border: 2px solid;
    border-radius: 50%;
  }
  [popover] {
    inset: auto;
    margin: 0;
    padding: 5px;
    border: 1px solid #c3c9ee;
    border-radius: 12px;
    color: #232a54;
    background: #fff;
    box-shadow: 0 8px 24px #232a5430;
  }
  [popover] button {
    justify-content: start;
    width: 100%;
    padding: 0 14px 0 8px;
    white-space: nowrap;
  }
  [role='alert']:not(:empty) {
    padding: 0 12px 8px;
    color: #b3261e;
  }
  @container (max-width: 560px) {
    [role='toolbar'] {
      gap: 0;
      padding: 4px;
    }
    .group {
      display: contents;
    }
    .group > button {
      flex: 0 0 12.5%;
    }
    .spare {
      display: none;
    }
    button {
      height: 44px;
    }
  }
`;
