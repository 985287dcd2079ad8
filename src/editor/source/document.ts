import { History } from '../../sdk/internal.js';
import { parseSource, type Source } from './parse.js';
import { applyPatches, type Patch } from './patches.js';

/** All that one gesture has changed. */
export interface Edit {
  steps: { forth: Patch[]; back: Patch[] }[];
  /** The selection before it and after it. */
  selections: [string[], string[]];
  /** When its last key was typed, if it is typing. */
  typedAt?: number;
}

/** Typing with no longer pause than this is undone as one, in ms. */
const PAUSE = 800;

/** The text that is being edited, and its history. */
export class SourceDocument {
  readonly history = new History<Edit>();
  /** Called with each change of the text, in the places of the text before it. */
  onPatches: (patches: Patch[]) => void = () => undefined;

  #text = '';
  #source: Source | undefined;

  get text(): string {
    return this.#text;
  }

  get source(): Source {
    return (this.#source ??= parseSource(this.#text));
  }

  /** Gives the patches that take it back. */
  apply(patches: Patch[]): Patch[] {
    const { text, back } = applyPatches(this.#text, patches);
    if (text === this.#text) return [];
    [this.#text, this.#source] = [text, undefined];
    this.onPatches(patches);
    return back;
  }

  record(edit: Edit): void {
    const { last, next } = this.history;
    const goesOn = !next && last?.typedAt && edit.typedAt && edit.typedAt - last.typedAt < PAUSE;
    if (goesOn) Object.assign(last, { typedAt: edit.typedAt }).steps.push(...edit.steps);
    else this.history.add(edit);
  }

  /** Gives the selection to go back to, or nothing if there is no edit. */
  undo(): string[] | undefined {
    const edit = this.history.last && this.history.undo();
    for (const { back } of [...(edit?.steps ?? [])].reverse()) this.apply(back);
    return edit?.selections[0];
  }

  redo(): string[] | undefined {
    const edit = this.history.next && this.history.redo();
    for (const { forth } of edit?.steps ?? []) this.apply(forth);
    return edit?.selections[1];
  }
}
