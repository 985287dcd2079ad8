import { css } from 'lit';

/** Colours, and the controls that all panels use. The variables have long names, since the scene inherits them. */
export const base = css`
  :host {
    display: block;
    height: 100dvh;
    min-height: 420px;
    color-scheme: light dark;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  .editor {
    --editor-panel: light-dark(#fff, #20222b);
    --editor-ground: light-dark(#eceef4, #14151b);
    --editor-well: light-dark(#f3f4f8, #2b2e3a);
    --editor-line: light-dark(#dfe2ea, #363a48);
    --editor-edge: light-dark(#c5cad8, #4a4f61);
    --editor-text: light-dark(#1c2044, #eceef6);
    --editor-faint: light-dark(#5b617a, #a9aec3);
    --editor-accent: #3d5af1;
    --editor-accent-text: light-dark(#2f49d1, #a5b4ff);
    --editor-tint: light-dark(#e6ebff, #2f3860);
    --editor-fault: light-dark(#b3261e, #ffa39c);
    --editor-shadow: 0 8px 30px light-dark(#1c204430, #0009);
    --editor-control: 30px;
    color: var(--editor-text);
    background: var(--editor-panel);
    font:
      13px/1.4 system-ui,
      sans-serif;
    text-align: left;
    direction: ltr;
    scrollbar-color: var(--editor-edge) transparent;
  }
  @media (pointer: coarse) {
    .editor {
      --editor-control: 40px;
    }
    .editor :is(input, select, textarea) {
      font-size: 16px;
    }
  }
  * {
    box-sizing: border-box;
    scrollbar-width: thin;
  }
  :focus-visible {
    outline: 2px solid var(--editor-accent-text);
    outline-offset: -2px;
  }
  h2,
  h3,
  p {
    margin: 0;
  }
  h2 {
    font-size: 14px;
  }
  h3,
  summary,
  .caption {
    font-size: 12px;
    font-weight: 600;
    color: var(--editor-faint);
  }
  summary {
    padding: 9px 12px;
    cursor: pointer;
  }
  kbd {
    font: inherit;
    color: var(--editor-faint);
  }
  button,
  input,
  select,
  textarea {
    min-width: 0;
    min-height: var(--editor-control);
    margin: 0;
    padding: 4px 8px;
    border: 1px solid var(--editor-edge);
    border-radius: 7px;
    color: inherit;
    background: var(--editor-panel);
    font: inherit;
  }
  input,
  textarea {
    width: 100%;
  }
  textarea {
    field-sizing: content;
    min-height: 52px;
    max-height: 200px;
    resize: none;
  }
  ::placeholder {
    color: var(--editor-faint);
    opacity: 1;
    font-style: italic;
  }
  [aria-invalid] {
    border-color: var(--editor-fault);
    box-shadow: 0 0 0 1px var(--editor-fault);
  }
  input[type='checkbox'] {
    flex: none;
    width: 18px;
    min-height: 18px;
    height: 18px;
    margin: 3px;
    accent-color: var(--editor-accent);
  }
  input[type='color'] {
    flex: none;
    width: var(--editor-control);
    height: var(--editor-control);
    padding: 1px 2px;
    cursor: pointer;
  }
  button {
    display: inline-flex;
    flex: none;
    gap: 6px;
    align-items: center;
    justify-content: center;
    padding: 4px 12px;
    font-weight: 500;
    cursor: pointer;
    touch-action: manipulation;
  }
  .plain {
    padding: 4px 6px;
    border-color: transparent;
    background: none;
  }
  .square {
    width: var(--editor-control);
    padding: 0;
  }
  .link {
    color: var(--editor-accent-text);
  }
  @media (hover: hover) {
    button:hover,
    [role='treeitem']:hover {
      background: var(--editor-well);
    }
  }
  .editor .primary {
    border-color: transparent;
    color: #fff;
    background: var(--editor-accent);
    outline-offset: 2px;
  }
  .editor :is([aria-pressed='true'], [aria-selected='true']) {
    color: var(--editor-accent-text);
    background: var(--editor-tint);
  }
  [aria-disabled] {
    opacity: 0.4;
    cursor: default;
  }
  .icon {
    flex: none;
    width: 18px;
    height: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
    vertical-align: middle;
  }
  .bar,
  .row,
  .cluster {
    display: flex;
    gap: 4px;
    align-items: center;
  }
  .bar {
    gap: 8px;
    padding: 6px 10px;
  }
  .cluster {
    gap: 2px;
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .hint {
    padding: 8px 12px;
    color: var(--editor-faint);
  }
  .fault {
    color: var(--editor-fault);
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 3px;
    align-content: end;
    min-width: 0;
  }
  .field > :first-child {
    color: var(--editor-faint);
    font-size: 12px;
  }
  .field select {
    width: 100%;
  }
  .check {
    display: flex;
    gap: 4px;
    align-items: center;
    align-self: end;
    min-height: var(--editor-control);
  }
  .card {
    display: grid;
    grid-template-columns: 100%;
    gap: 2px;
    align-content: start;
    justify-items: start;
    padding: 12px;
    border-radius: 12px;
    text-align: left;
  }
  .card .icon {
    width: 28px;
    height: 28px;
    margin-bottom: 4px;
    color: var(--editor-accent-text);
  }
  .card span {
    color: var(--editor-faint);
    font-weight: 400;
  }
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @media (forced-colors: active) {
    [aria-pressed='true'],
    [aria-selected='true'],
    [aria-current] {
      outline: 2px solid Highlight;
    }
  }
`;
