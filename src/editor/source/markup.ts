// The patches for each kind of change to tags. They follow the spelling and the layout that the file has.
import { indentOf, type Attribute, type Source, type Tag } from './parse.js';
import type { Patch, Span } from './patches.js';

/** `true` is a bare attribute, and `undefined` takes one away. */
export type Attributes = Record<string, string | number | true | undefined>;

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

export const escapeText = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\u00a0', '&nbsp;');

function quoted(value: string, wanted: string): string {
  const other = wanted === '"' ? "'" : '"';
  const quote =
    value.includes(wanted) && !value.includes(other)
      ? other
      : /^[[{]/.test(value) && value.includes('"')
        ? "'"
        : wanted;
  return (
    quote +
    value.replace(/&(?=[#\w])/g, '&amp;').replaceAll(quote, quote === '"' ? '&quot;' : '&#39;') +
    quote
  );
}

const written = (name: string, value: string | number | true, quote: string): string =>
  value === true ? name : `${name}=${quoted(String(value), quote)}`;

/** A new tag. Its children get a line each. */
export function markupOf(
  source: Source,
  type: string,
  attributes: Attributes,
  content: string | string[] = '',
): string {
  const list = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${written(name, value, source.quote)}`,
  );
  const lines = [content].flat().map((child) => `\n${source.indent}${reindent(child, '', source.indent)}`);
  const inside = typeof content === 'string' ? content : `${lines.join('')}\n`;
  return `<scene-${type}${list.join('')}>${inside}</scene-${type}>`;
}

function changeValue(source: Source, { from, to }: Attribute, value: string | number | true): Patch {
  const [, name, equals, old = ''] = /^(.[^\s=]*)(\s*=\s*)?(.*)$/s.exec(source.text.slice(from, to))!;
  const quote = /^["']/.exec(old)?.[0];
  const after = /[\s/>]/.test(source.text[to]) ? '' : ' ';
  if (value === true) return { from: from + name.length, to, insert: after };
  const staysBare = old && !quote && /^[\w#.%+-]+$/.test(String(value));
  const insert = staysBare ? String(value) : quoted(String(value), quote ?? source.quote);
  return { from: from + name.length + (equals?.length ?? 0), to, insert: (equals ? '' : '=') + insert };
}

function startOfSpace(text: string, at: number): number {
  while (/\s/.test(text[at - 1] ?? '')) at--;
  return at;
}

export function setAttributes(source: Source, tag: Tag, values: Attributes): Patch[] {
  const { text } = source;
  const last = [...tag.attributes.values()].at(-1);
  // After `x=`, a new attribute would be read as its value.
  const at = last && !/=\s*$/.test(text.slice(last.from, last.to)) ? last.to : tag.from + 1 + tag.name.length;
  const space = (last && text.slice(startOfSpace(text, last.from), last.from)) || ' ';
  const quote = /=\s*(["'])/.exec(text.slice(tag.from, tag.inside.from))?.[1] ?? source.quote;
  return Object.entries(values).flatMap(([name, value]): Patch | [] => {
    const known = tag.attributes.get(name);
    if (value === undefined) {
      if (!known) return [];
      const isFollowed = !/[\s>]/.test(text[known.to]);
      return { from: startOfSpace(text, known.from), to: known.to, insert: isFollowed ? ' ' : '' };
    }
    if (!known) return { from: at, to: at, insert: space + written(name, value, quote) };
    return known.value === (value === true ? '' : String(value)) ? [] : changeValue(source, known, value);
  });
}

/** Moves all lines but the first, except for those inside an attribute's value. */
const reindent = (markup: string, before: string, after: string): string =>
  markup.replace(/=\s*(?:"[^"]*"|'[^']*')|\n([ \t]*)(?=\S)/g, (whole, spaces?: string) =>
    spaces === undefined
      ? whole
      : `\n${after}${spaces.startsWith(before) ? spaces.slice(before.length) : ''}`,
  );

/** The end tags that it lacks. Without them, what is put after it would land inside it. */
function missingEnds(tag: Tag | undefined): string {
  if (!tag || tag.inside.to < tag.to || tag.from === tag.inside.from || VOID.test(tag.name)) return '';
  return `${missingEnds(tag.children.at(-1))}</${tag.name}>`;
}

/** Its markup as it would stand at the left edge. `patches` are made in it first. */
export function textOf({ text }: Source, tag: Tag, patches: Patch[] = []): string {
  const own = [...patches]
    .sort((a, b) => a.from - b.from || a.to - b.to)
    .reduceRight(
      (rest, { from, to, insert }) => rest.slice(0, from - tag.from) + insert + rest.slice(to - tag.from),
      text.slice(tag.from, tag.to),
    );
  return reindent(own.trimEnd() + missingEnds(tag), indentOf(text, tag.from) ?? '', '');
}

function joined(source: Source, markups: string[], indent: string): string {
  const lines = markups.map((markup) => reindent(markup, '', indent));
  return lines.join(`\n${indent}`).replace(/\r?\n/g, source.lineBreak);
}

export const replaceTag = (source: Source, tag: Tag, markups: string[]): Patch => ({
  ...{ from: tag.from, to: tag.to },
  insert: joined(source, markups, indentOf(source.text, tag.from) ?? ''),
});

/** Puts tags into another: before one of its children, or else last. */
export function insertTags(source: Source, parent: Tag, markups: string[], before?: Tag): Patch {
  const { text, lineBreak } = source;
  const outer = indentOf(text, parent.from) ?? '';
  const sibling = before ?? parent.children.at(-1);
  const own = sibling && indentOf(text, sibling.from);
  const indent = own ?? outer + source.indent;
  const markup = joined(source, markups, indent);
  const at = (place: number, insert: string): Patch => ({ from: place, to: place, insert });
  if (before) return at(before.from, own === undefined ? markup : markup + lineBreak + indent);
  const end = Math.max(parent.inside.from, startOfSpace(text, parent.inside.to));
  const closing =
    text.slice(end, parent.inside.to).includes('\n') || parent.inside.to === parent.to
      ? ''
      : lineBreak + outer;
  if (sibling && own === undefined && closing) return at(end, missingEnds(sibling) + markup);
  return at(end, missingEnds(sibling) + lineBreak + indent + markup + closing);
}

/** Directly after a tag, so that a comment on the next one stays with that. */
export function insertAfter(source: Source, tag: Tag, markup: string): Patch {
  const indent = indentOf(source.text, tag.from);
  const gap = indent === undefined ? '' : source.lineBreak + indent;
  return {
    from: tag.to,
    to: tag.to,
    insert: missingEnds(tag) + gap + joined(source, [markup], indent ?? ''),
  };
}

/** A tag that is alone on its lines takes them along. */
export function removeTag({ text }: Source, { from, to }: Span): Patch {
  const indent = indentOf(text, from);
  const start = from - (indent?.length ?? 0);
  const isAlone =
    indent !== undefined && text[start - 1] === '\n' && /^[ \t]*(\r?\n|$)/.test(text.slice(to, to + 80));
  return { from: isAlone ? start - (text[start - 2] === '\r' ? 2 : 1) : from, to, insert: '' };
}

/** From its first word to its last, with the tags among them. Objects before and after those are left out. */
export function spanOfWords({ text }: Source, tag: Tag): Span | undefined {
  const parts = tag.content.filter((part) =>
    'text' in part ? /[^ \t\r\n]/.test(part.text) : !/^(scene-|script|style)/.test(part.name),
  );
  if (!parts.length) return undefined;
  const [from, to] = [parts[0].from, parts.at(-1)!.to];
  const whole = text.slice(from, to);
  return {
    from: to - whole.replace(/^[ \t\r\n]+/, '').length,
    to: from + whole.replace(/[ \t\r\n]+$/, '').length,
  };
}

export const setWords = (source: Source, tag: Tag, markup: string): Patch => ({
  ...(spanOfWords(source, tag) ?? { from: tag.inside.from, to: tag.inside.from }),
  insert: markup,
});
