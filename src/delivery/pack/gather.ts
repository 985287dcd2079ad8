// Goes through a page: takes in the files that it names, and points it at the package's own copies.
import { ENTRIES } from '../../catalog/entries.js';
import { disk, isFile, readText } from '../disk.js';
import { attributeOf, rawTextOf, remove, setAttribute, setRawText, type Element } from '../page/html.js';
import type { Page } from '../page/page.js';
import { dataIn, valuesIn, type Tag } from '../page/tags.js';
import { filePropsOf, looksLikeFile, pathOf } from '../page/urls.js';
import type { Contents, Origin } from './contents.js';
import { CLASSIC, entryOf } from './kit.js';
import { toDataUrl } from './media-types.js';

const FETCHED: Record<string, string[] | undefined> = {
  img: ['src', 'srcset'],
  source: ['src', 'srcset'],
  audio: ['src'],
  video: ['src', 'poster'],
  iframe: ['src'],
  embed: ['src'],
  object: ['data'],
  image: ['href'],
};

/** Code that loads templates, runs actions, gives a node parts, or works a tag's name out. */
const MAY_MAKE_ANY_TAG =
  /\b(load|run|createObject|defineAction|defineEntity|validateTemplate|setState)\b|\bsrc\b|action|scene-(\$\{|['"`])/;

function gatherScript(script: Element, contents: Contents, origin: Origin, isSingle: boolean): void {
  const [type = '', src] = [attributeOf(script, 'type')?.trim().toLowerCase(), attributeOf(script, 'src')];
  if (type === 'importmap') return remove(script);
  if (type && !/module|javascript/.test(type)) return;
  if (!src) return setRawText(script, contents.script(rawTextOf(script), origin));
  const path = pathOf(src, origin.folder, origin.folder);
  const text = path && isFile(path) ? readText(path) : undefined;
  const entry = entryOf(src, text);
  setAttribute(script, 'integrity', undefined);
  if (entry && contents.kit.addEntry(entry, true) === CLASSIC)
    return setAttribute(
      script,
      'src',
      isSingle ? toDataUrl(CLASSIC, readText(disk.kit + CLASSIC)) : `scene-player/${CLASSIC}`,
    );
  if (entry) return remove(script);
  if (type !== 'module') {
    contents.code += `\n${text ?? ''}`;
    return setAttribute(script, 'src', contents.embed(src, origin));
  }
  const specifier = contents.module(src, origin);
  setAttribute(script, 'src', isSingle ? undefined : specifier);
  if (isSingle) setRawText(script, `import ${JSON.stringify(specifier)};`);
}

function gatherHtml(element: Element, contents: Contents, origin: Origin): void {
  const { tagName } = element;
  const change = (name: string, edit: (value: string) => string): void => {
    const value = attributeOf(element, name);
    if (value) setAttribute(element, name, edit(value));
  };
  const embed = (url: string): string => contents.embed(url, origin);
  for (const name of (Object.hasOwn(FETCHED, tagName) && FETCHED[tagName]) || [])
    change(
      name,
      name === 'srcset'
        ? (list) =>
            list.replace(
              /(?<=^|,)(\s*)(?!data:)([^\s,]+)/g,
              (_, space: string, url: string) => space + embed(url),
            )
        : embed,
    );
  // The kit fetches these itself.
  if (tagName === 'track')
    change('src', (url) => (contents.add(url, origin), contents.relocate(url, origin)));
  if (tagName === 'link')
    change('href', (url) =>
      contents.embed(url, origin, !/stylesheet|icon/i.test(attributeOf(element, 'rel') ?? '')),
    );
  if (tagName === 'a')
    change('href', (url) => (/\.html?([?#]|$)/i.test(url) ? url : contents.embed(url, origin, true)));
  if (tagName === 'style') setRawText(element, contents.style(rawTextOf(element), origin));
  change('style', (css) => contents.style(css, origin));
}

async function gatherTag(tag: Tag, contents: Contents, origin: Origin): Promise<void> {
  const { type, props, element } = tag;
  for (const name of filePropsOf(type)) {
    const url = props[name];
    if (!url || (type === 'player' && name === 'captions')) continue;
    if (type === 'strings') contents.translations(url, origin);
    else await contents.follow(url, origin);
    setAttribute(element!, name, contents.relocate(url, origin));
  }
  const others = Object.entries(props)
    .filter(([name]) => /layers|pages|strings/.test(name))
    .flatMap(([, value]) => value?.match(/[^\s",[\]{}]+/g) ?? []);
  for (const data of [...dataIn(tag), ...valuesIn(tag), others]) await contents.data(data, origin);
}

export async function gather(page: Page, contents: Contents, name: string, isSingle: boolean): Promise<void> {
  const { folder, elements, tags } = page;
  const originOf = ({ sourceCodeLocation }: Element): Origin => ({
    folder,
    place: `${name}, line ${sourceCodeLocation?.startLine ?? 1}`,
  });
  for (const map of elements.filter((element) => attributeOf(element, 'type') === 'importmap'))
    Object.assign(contents.importMap, (JSON.parse(rawTextOf(map)) as { imports?: object }).imports);
  for (const element of elements) {
    if (element.tagName === 'script') gatherScript(element, contents, originOf(element), isSingle);
    else gatherHtml(element, contents, originOf(element));
  }
  for (const tag of tags) await gatherTag(tag, contents, originOf(tag.element!));

  const { code, kit } = contents;
  // A file that a script names is taken in if it is there. It cannot be known whether the script needs it.
  for (const [, , text] of code.matchAll(/(['"`])([^'"`\n]{1,300})\1/g))
    if (looksLikeFile(text)) await contents.follow(text, { folder, place: name }, true);
  await contents.followTranslations();

  const isOwnType = (type: string): boolean =>
    /define/.test(code) && new RegExp(`(componentType\\W+|define\\(\\W+scene-)${type}\\W`).test(code);
  const named = Object.values(ENTRIES)
    .flatMap((types) => types.split(' '))
    .filter((type) => new RegExp(`scene-${type}(?![\\w-])`).test(code));
  for (const type of [...tags.map((tag) => tag.type), ...named])
    if (!isOwnType(type)) kit.addType(type, true);
  const hasActions = tags.some(
    (tag) =>
      dataIn(tag).length ||
      Object.keys(tag.props).some((key) => key.startsWith('action-')) ||
      tag.type === 'router' ||
      (tag.type === 'player' && tag.props.src),
  );
  if (hasActions || MAY_MAKE_ANY_TAG.test(code)) kit.addAllBuiltIn();
  contents.canFinish ||= code.trim() !== '' || page.ofType('lesson', 'question').length > 0;
}
