import { basename } from 'node:path';
import { MESSAGES } from '../elements/player/messages.js';
import { propList } from '../engine/values/prop-list.js';
import { URL_PROPS, WORD_PROPS, keyOf, suitability, type Dictionary } from '../packs/adapt/dictionary.js';
import { WORDS as LESSON_WORDS } from '../packs/lesson/words.js';
import { WORDS as PLATFORM_WORDS } from '../packs/lms/words.js';
import { WORDS as TIMELINE_WORDS } from '../packs/timeline/controls/words.js';
import { isFile, readText, writeOutput } from './files.js';
import { escapeMarkup, isHtml } from '../delivery/page/html.js';
import { Page } from '../delivery/page/page.js';
import { allIn, readDataFile, tagsOfTemplate, valuesIn, type Tag } from '../delivery/page/tags.js';
import { readTranslations } from '../delivery/page/translations.js';
import { pathOf } from '../delivery/page/urls.js';
import { count, type Command } from './terminal.js';

function textsOf(tag: Tag): (string | undefined)[] {
  const { type, props, children } = tag;
  if (type === 'tween')
    return valuesIn(tag).flatMap(({ text, label, src }) =>
      [text, label, src].filter((each) => typeof each === 'string'),
    );
  if (type === 'strings' || type === 'route') return [];
  if (type === 'player') return [props.label];
  if (type === 'math') return [props.label, /\\text/.test(props.text ?? '') ? props.text : undefined];
  const values =
    type === 'set' ? (propList.read(props.to) ?? {}) : { ...props, text: tag.markup ?? props.text };
  const showsName = type === 'target' && !props.text && !children.length && !(props.x ?? props.y);
  const words = WORD_PROPS.map((name) =>
    name === 'bank' && /^(true|false|bank)$/.test(props.bank!) ? undefined : values[name],
  );
  return [...words, showsName && props.name, ...URL_PROPS.map((name) => values[name])].filter(
    (text) => typeof text === 'string',
  );
}

/** The kit's own words, as far as these tags may show them. */
function ownWordsFor(tags: Tag[]): string[] {
  const has = (test: (tag: Tag) => unknown): boolean => tags.some(test);
  const hasQuestions = has(({ type }) => type === 'lesson' || type === 'question');
  const needsPlayer = has(
    ({ type, props }) =>
      /audio|video/.test(type) ||
      (props.controls ?? props.draggable ?? props.audio ?? (type === 'player' ? props.src : undefined)) !==
        undefined,
  );
  return [
    hasQuestions && LESSON_WORDS,
    has(({ type }) => type === 'lms') && PLATFORM_WORDS,
    has(({ type, props }) => type === 'timeline' && props.controls !== undefined) && TIMELINE_WORDS,
    needsPlayer && MESSAGES,
  ].flatMap((words) => Object.values(words || {}));
}

function toXliff(pairs: [string, string][], original: string, from: string, to: string | undefined): string {
  const units = pairs.map(
    ([source, target], i) => `      <trans-unit id="${i + 1}">
        <source>${escapeMarkup(source)}</source>
        <target>${escapeMarkup(target)}</target>
      </trans-unit>`,
  );
  const languages = `source-language="${escapeMarkup(from)}"${to ? ` target-language="${escapeMarkup(to)}"` : ''}`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
  <file original="${escapeMarkup(original)}" datatype="html" ${languages}>
    <body>
${units.join('\n')}
    </body>
  </file>
</xliff>`;
}

export const strings: Command = {
  usage: 'strings [options] FILE...',
  help: `Lists what there is to translate in pages and templates, as a JSON map from each
text to an empty translation.

Options:
  -o, --output FILE  Writes it to a file. Translations that the file has are kept
  --lang LANG        Fills in what the page's <scene-strings> has for that language
  --xliff            Gives XLIFF 1.2. A file named .xlf or .xliff does so too`,
  options: ['output', 'lang', 'xliff'],

  async run(files, { output, lang, xliff }) {
    const tags: Tag[] = [];
    const known: Dictionary[] = [];
    let sourceLang: string | undefined;
    for (const file of files) {
      const text = readText(file);
      const page = isHtml(file, text) ? new Page(file, text) : undefined;
      tags.push(...(page?.tags ?? allIn(tagsOfTemplate(await readDataFile(file)))));
      sourceLang ??= page?.lang;
      for (const { type, props } of page?.ofType('player', 'route', 'strings') ?? []) {
        const path = pathOf(props.src ?? '', page!.folder, page!.folder);
        if (path && type !== 'strings') tags.push(...allIn(tagsOfTemplate(await readDataFile(path))));
        else if (path && lang && suitability(props.lang ?? '', lang) && isFile(path))
          known.push(readTranslations(path, props.src!));
      }
    }
    const kept =
      output && isFile(output) && !files.includes(output) && readText(output).trim()
        ? readTranslations(output, output)
        : undefined;
    if (kept) known.unshift(kept);
    const texts = [...tags.flatMap(textsOf), ...ownWordsFor(tags)].map((text) => keyOf(text ?? ''));
    // A translation whose text has gone stays, since the text may only have been reworded.
    const sources = new Set([
      ...texts.filter((text) => /\p{L}/u.test(text) && !text.startsWith('data:')),
      ...(kept?.keys() ?? []),
    ]);
    const pairs = [...sources].map((text): [string, string] => [
      text,
      known.find((each) => each.has(text))?.get(text) ?? '',
    ]);
    const content =
      xliff || /\.(xlf|xliff)$/i.test(output ?? '')
        ? toXliff(pairs, basename(files[0]), sourceLang ?? 'en', lang)
        : JSON.stringify(Object.fromEntries(pairs), undefined, 2);
    if (output) writeOutput(output, `${content}\n`, files);
    const left = pairs.filter(([, target]) => !target).length;
    console.log(
      output ? `Wrote ${output}: ${count(pairs.length, 'text')}, ${left} still to translate.` : content,
    );
    return 0;
  },
};
