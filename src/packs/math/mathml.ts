// What screen readers get of a formula.
import type { MathNode } from '#tex';

const NAMESPACE = 'http://www.w3.org/1998/Math/MathML';
/** The attributes that carry meaning. No other reaches the page. */
const KEPT = ['mathvariant', 'linethickness', 'accent', 'accentunder', 'notation', 'fence', 'separator'];
/** Chromium knows only these, and tells screen readers nothing of the rest. */
const KNOWN =
  /^m(ath|i|n|o|s|text|space|frac|sqrt|root|sub|sup|subsup|under|over|underover|table|tr|td|multiscripts|prescripts|phantom|enclose)$/;

/** One that may have both a lower and an upper part is named by those that it has. */
function kindOf({ kind, childNodes: [, lower, upper] }: MathNode): string {
  const [, below, above] = /^m(sub|under)(sup|over)$/.exec(kind) ?? [];
  return below ? `m${lower ? below : ''}${upper ? above : ''}` : kind;
}

const childrenOf = ({ childNodes }: MathNode): MathNode[] => childNodes.filter((child) => child !== null);

export function toMathMl(node: MathNode): Element {
  const kind = kindOf(node);
  const element = document.createElementNS(NAMESPACE, KNOWN.test(kind) ? kind : 'mrow');
  const attributes = node.attributes?.getAllAttributes() ?? {};
  for (const name of KEPT)
    if (Object.hasOwn(attributes, name)) element.setAttribute(name, String(attributes[name]));
  if (kind === 'mphantom') return element;
  const inner = childrenOf(node).flatMap((child) => (child.isInferred ? childrenOf(child) : child));
  element.append(...inner.map((child) => (child.kind === 'text' ? child.getText() : toMathMl(child))));
  return element;
}

/** As people type it, such as `(a + b)/2`. A screen reader says the signs in its own language. */
export function spokenOf(root: MathNode): string {
  const grouped = (text: string): string => (/^[\p{L}\p{N}.′°]*$/u.test(text) ? text : `(${text})`);
  const say = (node: MathNode): string => {
    if (node.kind === 'text') return node.getText().replace(/\p{Cf}/gu, ' ');
    const parts = childrenOf(node).map(say);
    const [a, b, c] = parts.map((part) => grouped(part.trim()));
    const kind = kindOf(node);
    if (kind === 'mfrac')
      return ` ${a}${node.attributes.getAllAttributes().linethickness === '0' ? ', ' : '/'}${b} `;
    if (kind === 'msqrt') return `√${a}`;
    if (kind === 'mroot') return `${a}^(1/${b})`;
    if (/^msu[bp]$/.test(kind) && /^\d+$/.test(b))
      return (
        parts[0].trim() + b.replace(/./g, (digit) => (kind === 'msub' ? '₀₁₂₃₄₅₆₇₈₉' : '⁰¹²³⁴⁵⁶⁷⁸⁹')[+digit])
      );
    if (/^m(sub|under)$/.test(kind)) return `${parts[0].trim()}_${b} `;
    if (/^m(sup|over)$/.test(kind)) return `${parts[0].trim()}^${b} `;
    if (/^m(subsup|underover)$/.test(kind)) return `${parts[0].trim()}_${b}^${c} `;
    if (kind === 'mphantom') return '';
    if (kind === 'mspace') return ' ';
    if (kind === 'mo' && /^[^\p{L}()[\]{}|,.!′°]$/u.test(parts[0])) return ` ${parts[0]} `;
    return parts.join(kind === 'mtable' ? '; ' : kind === 'mtr' ? ', ' : '');
  };
  return say(root)
    .replace(/\s+/g, ' ')
    .replace(/ (?=[),;\]])|(?<=[([]) /g, '')
    .trim();
}
