// The words of a step, a question or a choice. The code for those with tags or formulas loads on first use.
import type { ComponentContext } from '../../sdk/index.js';
import { onDemand } from '../../sdk/internal.js';
import { watchContent } from './objects.js';
import { write } from './page/dom.js';
import * as richModule from './rich/words.js';

const rich = onDemand(richModule);

export function watchWords(source: Worded): void {
  const { context } = source;
  const load = (): void => {
    if (!rich.current && context.element.querySelector('b,strong,i,em,u,sub,sup,mark,span,scene-math'))
      rich.use(context, () => source.changed());
  };
  watchContent(context, () => (load(), source.changed()));
  load();
}

export interface Worded {
  context: ComponentContext;
  /** Its words without tags or formulas. */
  plain: string;
  changed(): void;
}

/** As one plain text, for names and for what is announced. */
export const wordsOf = (source: Worded): string => rich.current?.wordsOf(source) ?? source.plain;

export const writeWords = (node: HTMLElement, source: Worded): unknown =>
  rich.current?.writeWords(node, source) || write(node, source.plain);
