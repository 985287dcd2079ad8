import { dirname, relative } from 'node:path';
import { ENTRIES } from '../catalog/entries.js';
import { messageOf } from '../engine/values/errors.js';
import { nearestName } from '../engine/values/names.js';
import { validateTemplate } from '../node.js';
import { components } from '../node/own-types.js';
import { attributesOf } from '../node/validate.js';
import { URL_PROPS, keyOf } from '../packs/adapt/dictionary.js';
import { isFile, readBytes } from './files.js';
import { attributeOf, rawTextOf } from '../delivery/page/html.js';
import { problemsOfLessons } from '../delivery/page/lesson-problems.js';
import type { Page } from '../delivery/page/page.js';
import { allIn, readDataFile, tagsOfTemplate, type Tag } from '../delivery/page/tags.js';
import { problemsOfTimelines } from './timeline-problems.js';
import { readTranslations } from '../delivery/page/translations.js';
import { filePropsOf, pathOf } from '../delivery/page/urls.js';

export interface Finding {
  place: string;
  message: string;
  isWarning?: boolean;
}

type Fragments = Record<string, object> | undefined;

const TAGS = ['player', ...Object.values(ENTRIES).flatMap((names) => names.split(' '))].filter(
  (name) => name !== 'rectangle',
);
const OF_HTML =
  /^(id|class|style|hidden|slot|lang|dir|title|role|tabindex|part|is|(data|aria|action)-.*|on.*)$/;

function misspellingsIn({ type, props, place }: Tag): Finding[] {
  const known = attributesOf(type === 'rect' ? 'rectangle' : type) ?? [];
  return Object.keys(props).flatMap((name) => {
    const meant =
      props[name] !== undefined && !known.includes(name) && !OF_HTML.test(name) && nearestName(name, known);
    return meant ? { place, message: `"${name}" is ignored. Did you mean "${meant}"?` } : [];
  });
}

/** A URL that begins with a slash is on a server whose folders are not known. */
function missingFilesOf(tags: Tag[], folder: string): Finding[] {
  const fileOf = (url: string | undefined): string | undefined =>
    url?.trim().startsWith('/') ? undefined : pathOf(url ?? '', folder, folder);
  const isMissing = (url: string | undefined): boolean => fileOf(url) !== undefined && !isFile(fileOf(url)!);
  const urls = tags.flatMap(({ props }) => URL_PROPS.flatMap((name) => props[name] || []));
  return tags.flatMap(({ type, props, place }) => {
    const own = filePropsOf(type).filter(
      (name) => isMissing(props[name]) && !(type === 'player' && name === 'captions'),
    );
    const messages = own.map((name) => `${name}="${props[name]}" names no file.`);
    if (type === 'strings' && !own.length && fileOf(props.src)) {
      try {
        const dictionary = readTranslations(fileOf(props.src)!, props.src!);
        for (const url of new Set(urls.map((each) => dictionary.get(keyOf(each)))))
          if (isMissing(url)) messages.push(`"${props.src}" has "${url}", which names no file.`);
      } catch (error) {
        messages.push(messageOf(error));
      }
    }
    return messages.map((message) => ({ place, message }));
  });
}

export async function problemsOfTemplate(path: string, fragments: Fragments): Promise<Finding[]> {
  const found = await validateTemplate(new File([readBytes(path)], path), { fragments });
  const data = await readDataFile(path).catch(() => undefined);
  const isNative = String((data as { format?: string } | undefined)?.format).startsWith('scene-player/');
  const tags = isNative ? tagsOfTemplate(data) : [];
  // A program's own types may have taken these names.
  const hasQuestions = allIn(tags).some(
    ({ type, props }) => type === 'lesson' || (type === 'question' && (props.ask ?? props.prompt)),
  );
  return [
    ...found.map(({ path: place, message, isWarning }) => ({ place, message, isWarning })),
    ...(hasQuestions ? problemsOfLessons(tags) : []),
    ...missingFilesOf(
      allIn(tags).filter(({ type }) => type === 'strings'),
      dirname(path),
    ),
  ];
}

/** `mayDefineTags` if a module was imported that may have defined some. */
export async function problemsOfPage(
  page: Page,
  fragments: Fragments,
  mayDefineTags: boolean,
): Promise<Finding[]> {
  const { tags, folder } = page;
  if (!tags.length) return [{ place: '', message: 'It has no <scene-player>.' }];
  const scripts = page.elements.filter(
    (element) => element.tagName === 'script' && !attributeOf(element, 'type')?.match(/json|importmap/),
  );
  const code = scripts.map(rawTextOf).join('\n');
  const hasOwnCode =
    mayDefineTags ||
    code.trim() !== '' ||
    scripts.some((script) => !/(auto|scene-player)\b[^/]*$/.test(attributeOf(script, 'src') ?? 'auto'));
  const names = new Set(tags.map(({ name }) => name));
  const hasTemplate = page.ofType('player', 'route').some(({ props }) => props.src);
  const findings: Finding[] = [
    ...problemsOfLessons(page.top, page.lang),
    ...missingFilesOf(tags, folder),
    ...tags.flatMap(misspellingsIn),
    ...problemsOfTimelines(tags, hasOwnCode),
  ];

  const questions = page.ofType('question');
  for (const { name, place } of questions.filter(
    (tag) => tag.name && questions.find(({ name }) => name === tag.name) !== tag,
  ))
    findings.push({ place, message: `Another question is named "${name}" too.` });
  for (const { props, place, children } of page.ofType('choice'))
    if (props.src && !props.text && !props.label && !children.length)
      findings.push({
        place,
        message: 'Screen readers have no name for it. Give it words or a label.',
        isWarning: true,
      });

  const types = [...TAGS, ...components.keys()];
  for (const { type, props, place } of tags) {
    const meant = nearestName(type, types);
    if (
      !types.includes(type) &&
      !new RegExp(`['"\`](scene-)?${type.replace(/\W/g, '.')}['"\`]`).test(code) &&
      (meant || !hasOwnCode)
    )
      findings.push({
        place,
        message: `There is no such tag.${meant ? ` Did you mean <scene-${meant}>?` : ''}`,
      });
    // Anything but a plain word may be a selector.
    const name = { set: props.target, tween: props.target, lms: props.for, router: props.for }[type];
    if (typeof name === 'string' && /^(?!scene-)[\w-]+$/.test(name) && !names.has(name) && !hasTemplate)
      findings.push({
        place,
        message: `"${name}" names no ${props.for ? 'player' : 'object'}.`,
        isWarning: hasOwnCode || undefined,
      });
    const template =
      type === 'player' || type === 'route' ? pathOf(props.src ?? '', folder, folder) : undefined;
    if (template && isFile(template))
      for (const finding of await problemsOfTemplate(template, fragments))
        findings.push({
          ...finding,
          place: [relative(folder, template), finding.place].filter(Boolean).join(': '),
        });
  }
  const lineOf = ({ place }: Finding): number => Number(/^line (\d+)/.exec(place)?.[1] ?? 1e9);
  return findings.sort((a, b) => lineOf(a) - lineOf(b));
}
