import { css } from 'lit';

/** Menus and dialogs. */
export const dialogs = css`
  .menu,
  dialog {
    padding: 0;
    border: 1px solid var(--editor-line);
    border-radius: 12px;
    color: inherit;
    background: var(--editor-panel);
    box-shadow: var(--editor-shadow);
  }
  .menu {
    inset: auto;
    min-width: 220px;
    max-height: calc(100dvh - 8px);
    margin: 0;
    padding: 5px;
  }
  .menu button {
    display: flex;
    gap: 24px;
    justify-content: space-between;
    width: 100%;
    padding: 4px 10px;
    border: 0;
    font-weight: 400;
  }
  .menu hr {
    margin: 4px 0;
    border: 0;
    border-top: 1px solid var(--editor-line);
  }
  dialog {
    width: min(680px, 100vw - 16px);
    max-width: none;
    max-height: calc(100dvh - 16px);
    overflow: hidden;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: #0c0e1a99;
  }
  dialog > .bar {
    padding-left: 16px;
    border-bottom: 1px solid var(--editor-line);
  }
  dialog h2 {
    flex: 1;
    font-size: 16px;
  }
  .scrolls {
    padding: 4px 16px 16px;
    overflow: auto;
  }
  .keys dl {
    margin: 8px 0 0;
    columns: 260px;
    column-gap: 32px;
  }
  .keys dl div {
    display: flex;
    justify-content: space-between;
    padding: 3px 0;
  }
  dialog.language {
    width: 340px;
  }
  .language form {
    display: grid;
    gap: 12px;
    padding: 16px;
  }
  .export h3 {
    padding: 12px 0 6px;
  }
  .export .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(190px, 45%), 1fr));
    gap: 8px;
  }
  .export .card {
    grid-template-columns: auto 1fr;
    column-gap: 10px;
    padding: 10px;
  }
  .export .card .icon {
    grid-row: span 2;
  }
  .outcome {
    flex: none;
    min-height: 46px;
    max-height: 140px;
    padding: 8px 16px;
    overflow: auto;
    border-top: 1px solid var(--editor-line);
    align-content: center;
    overflow-wrap: anywhere;
  }
  .outcome progress {
    flex: 1;
    accent-color: var(--editor-accent);
  }
  dialog.preview {
    width: calc(100vw - 16px);
    height: 100dvh;
  }
  .narrow dialog.preview {
    width: 100vw;
    max-height: none;
    border: 0;
    border-radius: 0;
  }
  .screen {
    display: grid;
    flex: 1;
    place-items: safe center;
    min-height: 0;
    overflow: auto;
    background: var(--editor-ground);
  }
  .screen iframe {
    width: 100%;
    height: 100%;
    border: 0;
    background: #fff;
    color-scheme: light;
  }
  .screen .phone {
    box-sizing: content-box;
    width: 360px;
    height: 640px;
    border: 10px solid #262b3d;
    border-radius: 28px;
  }
  .faults p {
    padding: 4px 16px;
    color: var(--editor-fault);
  }
`;
