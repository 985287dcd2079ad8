// Reads a page into tags that know their places in its text.
import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { attributeOf, childrenOf, elementsIn, rawTextOf } from '../../delivery/page/html.js';
import type { Span } from './patches.js';

export interface Attribute extends Span {
  value: string;
}

export interface Words extends Span {
  text: string;
}

export interface Tag extends Span {
  name: string;
  namespace: string;
  attributes: Map<string, Attribute>;
  /** What lies between its two tags. */
  inside: Span;
  content: (Tag | Words)[];
  children: Tag[];
  parent: Tag | undefined;
}

export interface Source {
  text: string;
  /** The first player. Objects with none around them, or an empty page, get one that is not written. */
  root: Tag;
  isRootWritten: boolean;
  lang: string;
  styles: string;
  /** How the author writes. */
  lineBreak: string;
  quote: string;
  indent: string;
}

const HTML = 'http://www.w3.org/1999/xhtml';
const ATTRIBUTE = /[^\s/>][^\s/>=]*(\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/y;
export const EMBEDDED = /(?<=;base64,)[\w+/]{200}[\w+/=]*/g;
const MARK = /\ue000(\d+)\ue001/g;
/** The stage that the commands give such objects too. */
export const USUAL_STAGE = { width: '960', height: '540' };

/** The parser would spend most of its time on embedded files, so it gets a mark in place of each. */
function shorten(text: string): {
  short: string;
  placeOf: (at: number) => number;
  restore: (value: string) => string;
} {
  const cuts: { end: number; shift: number; data: string }[] = [];
  const short = text.replace(EMBEDDED, (data, at: number) => {
    const mark = `\ue000${cuts.length}\ue001`;
    const shift = (cuts.at(-1)?.shift ?? 0) + data.length - mark.length;
    cuts.push({ end: at + data.length - shift, shift, data });
    return mark;
  });
  return {
    short,
    placeOf: (at) => at + (cuts.findLast(({ end }) => end <= at)?.shift ?? 0),
    restore: (value) =>
      cuts.length ? value.replace(MARK, (mark, i: number) => cuts[i]?.data ?? mark) : value,
  };
}

export function parseSource(text: string): Source {
  const { short, placeOf, restore } = shorten(text);
  const elements = elementsIn(parse(short, { sourceCodeLocationInfo: true }));

  function fill(tag: Tag, nodes: Tree.ChildNode[]): Tag {
    for (const node of nodes) {
      const { startOffset = 0, endOffset = 0 } = node.sourceCodeLocation ?? {};
      if ('tagName' in node) tag.content.push(tag.children[tag.children.push(read(node, tag)) - 1]);
      else if ('value' in node)
        tag.content.push({ text: restore(node.value), from: placeOf(startOffset), to: placeOf(endOffset) });
    }
    return tag;
  }

  function read(node: Tree.Element, parent?: Tag): Tag {
    // The parser makes up some elements, such as a table's body.
    const { startTag, endTag, endOffset, attrs } = node.sourceCodeLocation ?? {};
    const from = startTag ? placeOf(startTag.startOffset) : parent!.inside.from;
    const opened = startTag ? placeOf(startTag.endOffset) : from;
    const to = Math.max(opened, placeOf(endOffset ?? 0));
    const attributes = node.attrs.map(({ name, value }): [string, Attribute] => {
      const start = (ATTRIBUTE.lastIndex = attrs?.[name] ? placeOf(attrs[name].startOffset) : from);
      return [
        name,
        { value: restore(value), from: start, to: start + (ATTRIBUTE.exec(text)?.[0].length ?? 0) },
      ];
    });
    const inside = { from: opened, to: endTag ? placeOf(endTag.startOffset) : to };
    const tag = { name: node.tagName, namespace: node.namespaceURI, from, to, inside, parent };
    return fill({ ...tag, attributes: new Map(attributes), content: [], children: [] }, node.childNodes);
  }

  const player = elements.find(({ tagName }) => tagName === 'scene-player');
  const body = elements.find(({ tagName }) => tagName === 'body');
  const loose = body ? childrenOf(body).filter(({ tagName }) => tagName.startsWith('scene-')) : [];
  const root = player ? read(player) : fill(unwrittenRoot(), loose);
  if (!player) {
    const end = body?.sourceCodeLocation?.endTag?.startOffset;
    const from = root.children[0]?.from ?? (end === undefined ? text.length : placeOf(end));
    Object.assign(root, (root.inside = { from, to: root.children.at(-1)?.to ?? from }));
  }
  const [outer, inner] = [root, root.children[0]].map((tag) => tag && indentOf(text, tag.from));
  return {
    ...{ text, root, isRootWritten: player !== undefined },
    lang: attributeOf(elements[0], 'lang') ?? '',
    styles: restore(elements.flatMap((each) => (each.tagName === 'style' ? rawTextOf(each) : [])).join('\n')),
    lineBreak: /\r?\n/.exec(text)?.[0] ?? '\n',
    quote: /=\s*(["'])/.exec(text.slice(root.from, root.to))?.[1] ?? '"',
    indent: inner?.slice(outer?.length) || '  ',
  };
}

function unwrittenRoot(): Tag {
  const nowhere = { from: 0, to: 0 };
  const attributes = new Map(
    Object.entries(USUAL_STAGE).map(([name, value]) => [name, { value, ...nowhere }]),
  );
  const tag = { name: 'scene-player', namespace: HTML, inside: nowhere, parent: undefined };
  return { ...tag, ...nowhere, attributes, content: [], children: [] };
}

/** The spaces before a place, if nothing else is before it on its line. */
export function indentOf(text: string, at: number): string | undefined {
  let start = at;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return !start || /[\n\ufeff]/.test(text[start - 1]) ? text.slice(start, at) : undefined;
}

export const tagsIn = (tag: Tag): Tag[] => [tag, ...tag.children.flatMap(tagsIn)];
