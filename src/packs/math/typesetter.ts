// Sets TeX with MathJax. It is a lazy chunk, so it imports nothing of the kit.
import { HTMLDocument, SVG, TeX, liteAdaptor, packages, type SvgNode } from '#tex';
import type { Formula } from '../../sdk/internal.js';
import { fontOf, loadOutlines, paint } from './drawing.js';
import { spokenOf, toMathMl } from './mathml.js';

/** A formula is drawn as TeX's own letters are, which look smaller than those of a screen's fonts. */
const ENLARGED = 1.15;
const [MOST_LETTERS, DEEPEST] = [10_000, 50];
const FENCED = /^(?:\$\$([^]*)\$\$|\$([^$]*)\$|\\\(([^]*)\\\)|\\\[([^]*)\\\])$/;
/** What these define must not reach the next formula. */
const DEFINES = /\\(def|let|(re)?new|[Dd]e(clare|fine)|label|mathtoolsset|usetagform)/;

const ruler = new OffscreenCanvas(1, 1).getContext('2d')!;

class Output extends SVG {
  /** For letters that TeX's fonts lack. */
  override measureTextNode(text: SvgNode): { w: number; h: number; d: number } {
    ruler.font = fontOf(text);
    return { w: ruler.measureText(text.children[0].value!).width / 1000, h: 0.75, d: 0.2 };
  }
}

const output = new Output({ fontCache: 'none', linebreaks: { inline: false } });
let page: HTMLDocument | undefined;

function newPage(): HTMLDocument {
  const adaptor = liteAdaptor();
  const input = new TeX({
    packages,
    maxBuffer: 4 * MOST_LETTERS,
    // A number at the edge of a page has no place on a stage.
    macros: { tag: ['\\qquad\\text{(#1)}', 1] },
    formatError(_: unknown, { message }: { message: string }): never {
      throw new Error(message);
    },
  });
  return new HTMLDocument(adaptor.createDocument(), adaptor, { InputJax: input, OutputJax: output });
}

function checkSize(tex: string): void {
  let [depth, deepest] = [0, 0];
  for (const [sign] of tex.matchAll(/\\.|[{}]/g))
    deepest = Math.max(deepest, (depth += sign === '{' ? 1 : sign === '}' ? -1 : 0));
  if (tex.length > MOST_LETTERS || deepest > DEEPEST)
    throw new RangeError(`A formula may have ${MOST_LETTERS} letters, and braces ${DEEPEST} deep.`);
}

function convert(tex: string): { formula: Formula; loading?: Promise<unknown> } {
  const used = page ?? newPage();
  page = DEFINES.test(tex) ? undefined : used;
  const [svg] = used.convert(tex, { display: true }).children;
  const { root } = output.math;
  const box = String(svg.attributes.viewBox ?? svg.attributes['data-mjx-viewBox']);
  const [left, top, width, height] = box.split(' ').map((length) => (ENLARGED * +length) / 1000);
  const formula: Formula = {
    ...{ width, height, depth: top + height },
    spoken: spokenOf(root),
    toMathMl: () => toMathMl(root),
    paint(pen) {
      pen.save();
      pen.transform(ENLARGED / 1000, 0, 0, ENLARGED / 1000, -left, -top);
      for (const child of svg.children) paint(pen, child);
      pen.restore();
    },
  };
  return { formula, loading: loadOutlines(svg) };
}

/** It can be painted once `loading` is over. With a mistake, the formula is its own source, so that nothing is lost. */
export function typeset(given: string): { formula?: Formula; loading?: Promise<unknown>; error?: Error } {
  const written = given.replaceAll('\u00a0', ' ').trim();
  const tex = FENCED.exec(written)?.slice(1).join('') ?? written;
  try {
    checkSize(tex);
    return convert(tex);
  } catch (cause) {
    page = undefined;
    const { message } = cause as Error;
    if (cause instanceof RangeError) return { error: Object.assign(new Error(message), { code: 'limit' }) };
    const shown = JSON.stringify(tex.length > 60 ? `${tex.slice(0, 60)}…` : tex).replaceAll('\\\\', '\\');
    const error = Object.assign(new Error(`${shown} is not TeX. ${message}.`), { code: 'bad-value' });
    return { ...convert(`\\verb\u0001${tex.slice(0, 200).replace(/[^\S ]|\p{Cc}/gu, ' ')}\u0001`), error };
  }
}
