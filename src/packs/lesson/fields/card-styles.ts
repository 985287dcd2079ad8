import { css } from '../page/styles.js';

export const CARD_STYLES = css`
  .card .card > .hit,
  .gap .card > .hit,
  .grip {
    z-index: 2;
  }
  .grip {
    position: relative;
    box-sizing: content-box;
    color: var(--muted);
    pointer-events: auto;
    cursor: grab;
  }
  .grip::after {
    content: '';
    position: absolute;
    inset: -14px;
  }
  .grip,
  .grip::after,
  .movable .hit {
    touch-action: none;
  }
  .movable .hit:not([aria-disabled]) {
    cursor: grab;
  }
  .scrolls .list .hit {
    touch-action: pan-y;
  }
  .chip {
    min-height: 48px;
    gap: 6px;
    padding: 4px 12px;
    text-align: center;
    line-height: 1.2;
  }
  .tray,
  .held {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .tray {
    min-height: 48px;
    justify-content: center;
  }
  .held {
    justify-content: center;
    width: 100%;
    min-height: 48px;
  }
  .target,
  .gap {
    border-width: 2px;
    border-style: dashed;
    stroke: var(--muted);
  }
  .target {
    flex-direction: column;
    gap: 6px;
    padding: 6px;
    text-align: center;
  }
  .target > .words {
    flex: none;
    font-weight: 700;
  }
  .offers :is(.target, .gap) {
    stroke: var(--accent);
  }
  .placed.target {
    justify-content: center;
    padding: 0;
  }
  .placed .held > * {
    flex: auto;
  }
  .placed .held {
    min-height: 44px;
  }
  .memory.memory .card.card {
    min-height: var(--height);
    padding: 4px;
  }
  .down {
    fill: var(--accent);
    stroke: color-mix(in srgb, var(--accent) 68%, #000);
  }
  .down > .badge.badge {
    inset: calc(50% - 20px);
    width: 40px;
    height: 40px;
    color: var(--on-accent);
    fill: none;
  }
  .down > .words {
    fill-opacity: 0;
  }
  .gap {
    min-width: 88px;
    min-height: 48px;
    border-radius: var(--radius);
    font-size: 18px;
  }
  :is(.gap, .placed.target):has(.card):not(.on) {
    stroke: none;
  }
  .passage + .tray {
    justify-content: start;
  }
  .memory .upright.card.card > .words {
    padding-block: 0;
    font-size: max(16px, 0.95em);
  }
  .gap > .card {
    flex: 1;
    margin: -2px;
  }
  .word {
    position: relative;
    min-width: 46px;
    min-height: 46px;
    margin-block: 3px;
    padding: 0 8px;
    text-align: center;
    line-height: 1.2;
  }
  .word > .badge {
    position: absolute;
    top: -8px;
    inset-inline-end: -5px;
    width: 20px;
    height: 20px;
  }
`;
