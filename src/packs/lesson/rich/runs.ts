// Reads the tags and the formulas among the words of a step, a question or a choice.
import { translate, type SceneObjectElement } from '../../../sdk/index.js';
import {
  fromMarkup,
  isFormula,
  tagOf,
  tidyRuns,
  toMarkup,
  type FormulaWrapper,
  type Run,
} from '../../../sdk/internal.js';
import { isAmongWords, sourceTextOf } from '../objects.js';
import { ownText } from '../props.js';
import type { Worded } from '../wording.js';

export interface RichRun extends Run {
  math?: FormulaWrapper;
  /** The colour that its author has given a formula. */
  fill?: unknown;
}

function runsIn(parent: Node, tags: string[], formulas: SceneObjectElement[]): Run[] {
  return [...parent.childNodes].flatMap((node) => {
    if (node.nodeType === Node.TEXT_NODE) return { text: node.nodeValue!.replace(/[\t\n\r\f]/g, ' '), tags };
    if (node.nodeName === 'BR') return { text: '\n', tags };
    if (node.nodeType !== Node.ELEMENT_NODE) return [];
    const element = node as SceneObjectElement;
    if (isAmongWords(element) && element.visible && sourceTextOf(element)?.trim()) {
      formulas.push(element);
      return { text: sourceTextOf(element)!.replace(/\s+/g, ' '), tags: [...tags, 'scene-math'] };
    }
    if (/^(SCENE-|SCRIPT|STYLE)/.test(node.nodeName)) return [];
    const inner = runsIn(
      node,
      [...tags, ...tagOf(element.localName, element.getAttribute('style'))],
      formulas,
    );
    return /^(P|DIV|LI)$/.test(node.nodeName) ? [...inner, { text: '\n', tags }] : inner;
  });
}

/** Gives nothing if its plain words say all. A translation of the markup wins over one of those words. */
export function runsOf(source: Worded): RichRun[] | undefined {
  const { context, plain } = source;
  const { element, player, getWrapper } = context;
  const formulas: SceneObjectElement[] = [];
  const written = tidyRuns(runsIn(element, [], formulas));
  if (written.every(({ tags }) => !tags.length)) return undefined;
  const [markup, content] = [toMarkup(written).replace(/(<br>)+$/, ''), ownText(element) ?? ''];
  const translated = translate(player, markup);
  // Else an attribute or a script has given the words, and the formulas follow them.
  const isOwn = plain === content || plain === translate(player, content);
  const runs =
    isOwn && translated !== markup
      ? fromMarkup(translated)
      : plain === content
        ? written
        : tidyRuns([
            { text: plain, tags: [] },
            ...written.filter(isFormula).flatMap((run) => [{ text: ' ', tags: [] }, run]),
          ]);
  const sources = written.filter(isFormula).map(({ text }) => text);
  let count = 0;
  return runs.flatMap((run): RichRun | [] => {
    if (!isFormula(run)) return run;
    // A translation may put them in another order.
    const place =
      sources[count] === run.text || !sources.includes(run.text) ? count : sources.indexOf(run.text);
    const formula = formulas[place];
    const math = formula && (getWrapper(formula) as FormulaWrapper | undefined);
    count++;
    if (!math) return [];
    math.host ??= { changed: () => source.changed() };
    return {
      ...run,
      math,
      fill: 'fill' in formula.getProps({ authored: true }) ? formula.getProps().fill : undefined,
    };
  });
}
