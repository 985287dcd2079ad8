// The objects of a page or of a template in one form, so that the commands treat both alike.
import { readData } from '../../activity/read/source.js';
import { isMap, listOf, mapOf, own } from '../../activity/values.js';
import { tagOf, tidyRuns, toMarkup, type Run } from '../../components/text/rich/markup.js';
import { quote, sceneError } from '../../engine/values/errors.js';
import { kebabCase } from '../../engine/values/names.js';
import { keyOf } from '../../packs/adapt/dictionary.js';
import { readBytes } from '../disk.js';
import { propList } from '../../engine/values/prop-list.js';
import { valueTypes } from '../../engine/values/types.js';
import { attributeOf, childrenOf, rawTextOf, wordsOf, type Element } from './html.js';

export interface Tag {
  /** Without `scene-`. */
  type: string;
  /** By attribute name. The words in a tag are its `text`. */
  props: Record<string, string | undefined>;
  /** Those words as a translator sees them, if they have tags or formulas. */
  markup?: string;
  name: string;
  /** Where it is in its file, for messages. */
  place: string;
  children: Tag[];
  /** For a tag of a page. */
  element?: Element;
}

export const allIn = (tags: Tag[]): Tag[] => tags.flatMap((tag) => [tag, ...allIn(tag.children)]);

export const isOn = (value: string | undefined): boolean =>
  value !== undefined && !/^(false|no|off|0)$/i.test(value.trim());

const isAmongWords = ({ tagName, attrs }: Element): boolean =>
  tagName === 'scene-math' && !attrs.some(({ name }) => name === 'x' || name === 'y');

function runsIn({ childNodes }: Element, tags: string[]): Run[] {
  return childNodes.flatMap((node) => {
    if ('value' in node) return { text: node.value.replace(/[\t\n\r\f]/g, ' '), tags };
    if (!('tagName' in node)) return [];
    if (/^(scene-|script$|style$)/.test(node.tagName) && !isAmongWords(node)) return [];
    if (node.tagName === 'br') return { text: '\n', tags };
    if (isAmongWords(node))
      return { text: keyOf(attributeOf(node, 'text') ?? wordsOf(node)), tags: [...tags, 'scene-math'] };
    return runsIn(node, [...tags, ...tagOf(node.tagName, attributeOf(node, 'style'))]);
  });
}

export function tagsOf(elements: Element[]): Tag[] {
  return elements.flatMap((element) => {
    const children = tagsOf(childrenOf(element));
    if (!element.tagName.startsWith('scene-')) return children;
    const type = element.tagName.slice('scene-'.length);
    const props: Tag['props'] = Object.fromEntries(element.attrs.map(({ name, value }) => [name, value]));
    if (/^(text|button|choice|target|step|question|math)$/.test(type))
      props.text ??= keyOf(wordsOf(element)) || undefined;
    const isPassage = type === 'question' && /blanks|mark/.test(props.ask ?? '');
    const isGiven = element.attrs.some(({ name }) => name === 'text' || name === 'prompt');
    const takesTags = /^(text|choice|target|step|question)$/.test(type) && !isGiven && !isPassage;
    const runs = takesTags && props.text ? tidyRuns(runsIn(element, [])) : [];
    const markup = runs.some(({ tags }) => tags.length) ? toMarkup(runs) : undefined;
    const name = props['object-name'] ?? props.id ?? '';
    const label = `<${element.tagName}${name && ` id="${name}"`}>`;
    return {
      type,
      props,
      markup,
      name,
      children,
      element,
      place: `line ${element.sourceCodeLocation?.startLine ?? 1}: ${label}`,
    };
  });
}

export const readDataFile = (path: string): Promise<unknown> =>
  readData(new Blob([readBytes(path)]).stream(), `The file "${path}"`, { quote, sceneError });

/** The values that a tween or a `<scene-set>` gives to other objects. */
export const valuesIn = ({ props }: Tag): Readonly<Record<string, unknown>>[] =>
  [propList.read(props.from), valueTypes.json.read(props.keyframes), propList.read(props.to)]
    .flat()
    .filter(isMap);

/** The actions that a player holds in its markup. What cannot be read, the player reports. */
export const dataIn = ({ element, props }: Tag): unknown[] =>
  [
    ...(element ? childrenOf(element) : []).filter(({ tagName }) => tagName === 'script').map(rawTextOf),
    ...['actions', 'data', 'fragments'].map((name) => props[name]),
  ].flatMap((text) => {
    try {
      return [JSON.parse(text!) as unknown];
    } catch {
      return [];
    }
  });

/** The old format has none of the tags that this is for. */
export function tagsOfTemplate(template: unknown): Tag[] {
  const objects = mapOf(own(template, 'objects'));
  const seen = new Set<string>();
  const textOf = (value: unknown): string | undefined =>
    Array.isArray(value)
      ? value.join('|')
      : typeof value === 'string'
        ? value
        : JSON.stringify(value ?? undefined);
  const tagsNamed = (name: unknown): Tag[] => {
    const object = own(objects, name);
    if (!isMap(object) || seen.has(String(name)) || seen.size > 200_000) return [];
    seen.add(String(name));
    const props = Object.fromEntries(
      Object.entries(object).map(([key, value]) => [kebabCase(key), textOf(value)]),
    );
    const children = listOf(object.children).flatMap(tagsNamed);
    return [
      { type: String(object.type), props, name: String(name), children, place: `objects.${String(name)}` },
    ];
  };
  return [...listOf(own(template, 'scene-objects')).flat(), ...Object.keys(objects)].flatMap(tagsNamed);
}

/** Each text in some data, with the key that it stands under. */
export function textsIn(data: unknown): [key: string, text: string][] {
  const found: [string, string][] = [];
  for (const left: [string, unknown][] = [['', data]]; left.length;) {
    const [key, value] = left.pop()!;
    if (typeof value === 'string') found.push([key, value]);
    else if (typeof value === 'object' && value)
      for (const [name, inner] of Object.entries(value).reverse())
        left.push([Array.isArray(value) ? key : name, inner]);
  }
  return found;
}
