import { css } from 'lit';

/** The frame of the editor, and the canvas in its middle. */
export const layout = css`
  .editor {
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) / 236px minmax(0, 1fr) 280px;
    height: 100%;
    overflow: clip;
  }
  .editor.narrow {
    grid-template-columns: minmax(0, 1fr);
  }
  .skip {
    position: absolute;
    top: 8px;
    left: 8px;
    z-index: 2;
  }
  .skip:not(:focus) {
    translate: 0 -200%;
  }
  .toolbar {
    grid-column: 1 / -1;
    padding: 8px 10px;
    border-bottom: 1px solid var(--editor-line);
  }
  .status {
    flex: 1;
    overflow: hidden;
    color: var(--editor-faint);
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .narrow .toolbar {
    gap: 4px;
    padding: 4px 6px;
  }
  .narrow :is(.toolbar, dialog .bar) .wide {
    display: none;
  }
  .side {
    overflow: hidden auto;
    contain: strict;
  }
  .left {
    border-right: 1px solid var(--editor-line);
  }
  .right {
    border-left: 1px solid var(--editor-line);
  }
  .tree {
    border-top: 1px solid var(--editor-line);
  }
  .middle {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .stage {
    position: relative;
    flex: 1;
    min-height: 120px;
    background: var(--editor-ground);
  }
  .dropping::after {
    content: '';
    position: absolute;
    inset: 8px;
    border: 2px dashed var(--editor-accent-text);
    border-radius: 12px;
    pointer-events: none;
  }
  .stage > progress {
    position: absolute;
    top: 0;
    width: 100%;
    height: 6px;
  }
  .canvas {
    position: absolute;
    inset: 0;
    overflow: clip;
    contain: strict;
    touch-action: none;
    user-select: none;
    outline: none;
  }
  .canvas:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid var(--editor-accent-text);
    pointer-events: none;
  }
  .mirror,
  .offstage {
    color: #000;
    font:
      16px system-ui,
      sans-serif;
    color-scheme: light;
  }
  .mirror {
    position: absolute;
    background: #fff;
    box-shadow: 0 0 0 1px #0002;
    transform-origin: 0 0;
  }
  .wings {
    position: absolute;
    width: 0;
    height: 0;
    overflow: hidden;
  }
  .offstage {
    position: absolute;
    left: -9000px;
    width: 960px;
    aspect-ratio: 16 / 9;
  }
  .filming {
    position: fixed;
    top: 0;
    left: 0;
    width: 960px;
    height: 640px;
    opacity: 0;
    pointer-events: none;
  }
  .canvas > svg {
    position: absolute;
    width: 100%;
    height: 100%;
    fill: none;
    stroke: var(--editor-accent);
    stroke-width: 1.5;
    pointer-events: none;
  }
  .hovered {
    stroke-opacity: 0.6;
  }
  .guide {
    stroke: #f0336b;
    stroke-width: 1;
  }
  .area {
    fill: #3d5af11a;
    stroke-width: 1;
  }
  .handle {
    fill: #fff;
  }
  .canvas text {
    fill: #fff;
    stroke-width: 7;
    stroke-linejoin: round;
    paint-order: stroke;
    font-size: 12px;
    font-weight: 600;
    text-anchor: middle;
  }
  .typing {
    position: absolute;
    top: 0;
    left: 0;
    color: #1c2044;
    background: #fff;
    line-height: normal;
    white-space: pre;
    outline: 2px solid var(--editor-accent);
    outline-offset: 0;
    transform-origin: 0 0;
    cursor: text;
    user-select: text;
    color-scheme: light;
  }
  .advice {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 12px;
    align-items: center;
    justify-content: center;
    padding: 6px 12px;
    background: var(--editor-tint);
    text-align: center;
  }
  .notice {
    position: absolute;
    right: 12px;
    bottom: 12px;
    left: 12px;
    display: flex;
    gap: 8px;
    align-items: center;
    width: fit-content;
    margin: auto;
    padding: 4px 4px 4px 14px;
    border-radius: 10px;
    color: #fff;
    background: #262b4d;
    box-shadow: var(--editor-shadow);
    overflow-wrap: anywhere;
    color-scheme: dark;
  }
  .welcome {
    position: absolute;
    inset: 0;
    display: grid;
    gap: 18px;
    place-content: safe center;
    justify-items: center;
    padding: 20px;
    overflow: auto;
    background: var(--editor-ground);
  }
  .welcome h2 {
    font-size: 24px;
    text-align: center;
  }
  .starters {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 190px));
    gap: 12px;
  }
  .narrow .starters {
    grid-template-columns: minmax(0, 320px);
    gap: 8px;
  }
  .narrow .starters .card {
    grid-template-columns: auto 1fr;
    column-gap: 12px;
  }
  .narrow .starters .icon {
    grid-row: span 2;
  }
  .welcome .link {
    padding: 4px 0;
    text-decoration: underline;
  }
  .welcome ol {
    margin: 0;
    padding-left: 20px;
    color: var(--editor-faint);
    line-height: 1.8;
  }
  .steps {
    display: flex;
    flex: none;
    gap: 8px;
    align-items: center;
    padding: 4px 10px;
    border-top: 1px solid var(--editor-line);
  }
  .steps .cards {
    display: flex;
    min-width: 0;
    overflow-x: auto;
  }
  .step {
    display: grid;
    grid-template-columns: 104px;
    gap: 2px;
    padding: 5px;
    border: 0;
    background: none;
    font-size: 11px;
    font-weight: 400;
    text-align: left;
  }
  .narrow .step {
    grid-template-columns: 64px;
  }
  .picture {
    aspect-ratio: 16 / 9;
    overflow: hidden;
    border-radius: 5px;
    background: #fff;
    box-shadow: 0 0 0 1px var(--editor-edge);
  }
  .picture img {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  [aria-current] .picture {
    box-shadow: 0 0 0 2px var(--editor-accent-text);
  }
  .dock {
    position: relative;
    flex: none;
    border-top: 1px solid var(--editor-line);
  }
  .dock > .bar {
    justify-content: space-between;
    padding: 3px 6px;
  }
  .grip {
    position: absolute;
    top: -4px;
    z-index: 1;
    width: 100%;
    height: 8px;
    cursor: ns-resize;
    touch-action: none;
  }
  [role='tablist'] {
    display: flex;
    gap: 2px;
    overflow-x: auto;
  }
  [role='tab'] {
    padding: 4px 10px;
  }
  .narrow [role='tablist'] {
    flex: 1;
    gap: 0;
  }
  .narrow [role='tab'] {
    position: relative;
    flex: auto;
    flex-direction: column;
    gap: 0;
    padding: 3px 1px;
    font-size: 10px;
  }
  .count {
    padding: 0 6px;
    border-radius: 9px;
    color: #fff;
    background: #b3261e;
    font-size: 11px;
  }
  .narrow .count {
    position: absolute;
    top: 0;
    right: 0;
  }
  .panel {
    height: var(--editor-dock, 220px);
    max-height: 55dvh;
    overflow: auto;
    border-top: 1px solid var(--editor-line);
    contain: strict;
  }
  .narrow .panel {
    height: var(--editor-dock, 36dvh);
  }
`;
