import { css } from 'lit';

export const panels = css`
  .palette {
    display: grid;
    gap: 6px;
    padding: 0 10px 10px;
  }
  .narrow .palette {
    padding-top: 10px;
  }
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(50px, 1fr));
    gap: 4px;
  }
  .tile {
    flex-direction: column;
    gap: 1px;
    padding: 5px 0;
    border: 0;
    background: var(--editor-well);
    font-size: 10.5px;
    font-weight: 400;
    line-height: 1.2;
  }
  .tile:hover {
    background: var(--editor-tint);
  }
  .tile .icon {
    width: 24px;
    height: 24px;
    color: var(--editor-accent-text);
  }
  .questions {
    grid-template-columns: repeat(auto-fill, minmax(100px, 1fr));
  }
  .questions .tile {
    flex-direction: row;
    gap: 4px;
    justify-content: start;
    padding: 4px 5px;
    text-align: left;
  }
  .questions .icon {
    width: 18px;
    height: 18px;
  }
  .layers {
    padding: 0 6px 8px;
    user-select: none;
  }
  [role='treeitem'] {
    display: flex;
    gap: 5px;
    align-items: center;
    height: calc(var(--editor-control) - 2px);
    padding-right: 6px;
    border-radius: 6px;
    cursor: default;
  }
  [role='treeitem'] .name {
    flex: 1;
  }
  .fold {
    flex: none;
    width: 18px;
  }
  [data-drop='above'] {
    box-shadow: 0 -2px var(--editor-accent-text);
  }
  [data-drop='below'] {
    box-shadow: 0 2px var(--editor-accent-text);
  }
  [data-drop='in'] {
    box-shadow: inset 0 0 0 2px var(--editor-accent-text);
  }

  .heading {
    display: flex;
    gap: 2px;
    align-items: center;
    min-height: 44px;
    padding: 6px 8px 0 12px;
  }
  .heading h2 {
    flex: 1;
  }
  .heading > .icon {
    margin-right: 6px;
    color: var(--editor-accent-text);
  }
  .properties > h3,
  details + .heading {
    border-top: 1px solid var(--editor-line);
  }
  .properties > h3 {
    margin-top: 4px;
    padding: 10px 12px 2px;
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
    padding: 4px 12px;
  }
  .fields > :is(.wide, .answers, .hint, .link) {
    grid-column: 1 / -1;
  }
  .fields .hint {
    padding: 0;
  }
  .fields .link {
    justify-self: start;
  }
  .aligning {
    gap: 0;
    justify-content: space-between;
    padding: 0 10px;
  }
  .answers {
    display: grid;
    gap: 6px;
    margin: 0;
    padding: 0;
  }
  .answers .square {
    width: calc(var(--editor-control) - 4px);
  }
  .short {
    flex: none;
    width: 72px;
  }

  .timeline {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .timeline > .bar {
    flex: none;
    overflow-x: auto;
  }
  .timeline .field {
    display: flex;
    flex: none;
    gap: 6px;
    align-items: center;
  }
  .time {
    flex: none;
    min-width: 46px;
    font-variant-numeric: tabular-nums;
  }
  .tracks {
    flex: 1;
    overflow: hidden auto;
  }
  .track {
    display: grid;
    grid-template-columns: min(140px, 25%) 1fr;
    gap: 10px;
    height: 30px;
    padding-right: 16px;
    user-select: none;
  }
  .track.current {
    background: var(--editor-well);
  }
  .track > .name {
    display: block;
    min-height: 0;
    padding-left: 12px;
    font-weight: 400;
    text-align: left;
  }
  .lane {
    position: relative;
  }
  .ruler {
    position: sticky;
    top: 0;
    z-index: 1;
    height: 26px;
    border-bottom: 1px solid var(--editor-line);
    background: var(--editor-panel);
  }
  .ruler .lane > span {
    position: absolute;
    bottom: 0;
    padding: 0 3px 3px;
    border-left: 1px solid var(--editor-edge);
    color: var(--editor-faint);
    font-size: 11px;
  }
  .ruler input {
    position: absolute;
    left: -6px;
    width: calc(100% + 12px);
    height: 100%;
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
    appearance: none;
    cursor: ew-resize;
    touch-action: none;
  }
  .ruler input::-webkit-slider-thumb {
    width: 12px;
    height: 18px;
    border-radius: 3px 3px 6px 6px;
    background: #f0336b;
    appearance: none;
  }
  .ruler input::-moz-range-thumb {
    width: 12px;
    height: 18px;
    border: 0;
    border-radius: 3px 3px 6px 6px;
    background: #f0336b;
  }
  .playhead {
    position: absolute;
    top: 8px;
    width: 2px;
    margin-left: -1px;
    background: #f0336b;
    pointer-events: none;
  }
  .editor .span {
    position: absolute;
    top: 3px;
    display: block;
    min-width: 12px;
    height: 24px;
    min-height: 0;
    padding: 0 10px;
    overflow: hidden;
    border-color: var(--editor-accent-text);
    color: var(--editor-text);
    background: var(--editor-tint);
    font-size: 11px;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: grab;
    touch-action: none;
  }
  .editor .span[aria-pressed='true'] {
    color: #fff;
    background: var(--editor-accent);
  }
  .editor .cue {
    padding: 0;
  }
  .trim {
    position: absolute;
    top: 0;
    width: min(9px, 30%);
    height: 100%;
    cursor: ew-resize;
  }
  .trim.start {
    left: 0;
  }
  .trim.end {
    right: 0;
  }
  .editor .keyframe {
    position: absolute;
    top: 3px;
    width: 24px;
    height: 24px;
    min-height: 0;
    padding: 0;
    border: 0;
    color: var(--editor-text);
    background: none;
    translate: -50%;
    touch-action: none;
  }
  .keyframe .icon {
    fill: #ffc94d;
  }

  .words .hint {
    padding: 0;
  }
  .words > label {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
    align-items: center;
    padding: 3px 12px;
    overflow-wrap: anywhere;
  }
  .problems {
    margin: 0;
    padding: 6px;
    list-style: none;
  }
  .problems button {
    justify-content: start;
    width: 100%;
    font-weight: 400;
    text-align: left;
    overflow-wrap: anywhere;
  }

  .source,
  .source .cm-editor {
    height: 100%;
  }
  .editor .source .cm-content {
    caret-color: var(--editor-text);
  }
  .editor .source :is(.cm-gutters, .cm-tooltip, .cm-panels) {
    border-color: var(--editor-line);
    color: var(--editor-faint);
    background: var(--editor-panel);
  }
  .editor .source .cm-tooltip [aria-selected] {
    color: #fff;
    background: var(--editor-accent);
  }
  .editor .source :is(.cm-button, .cm-textfield) {
    width: auto;
    min-height: 24px;
    background: var(--editor-panel);
  }
  .chosen {
    background: var(--editor-tint);
  }
  .embedded {
    padding: 0 5px;
    border: 1px solid var(--editor-edge);
    border-radius: 4px;
  }
`;
