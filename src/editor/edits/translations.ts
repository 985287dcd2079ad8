// Translations are written to the `strings` of a `<scene-strings>`, which wins over its file.
import { tagsOf } from '../../delivery/page/tags.js';
import { WORD_PROPS, keyOf } from '../../packs/adapt/dictionary.js';
import { WORDS as LESSON_WORDS } from '../../packs/lesson/words.js';
import { isRecord, translate } from '../../sdk/index.js';
import { Refusal, type Session } from '../session.js';
import { insertTags, markupOf, setAttributes } from '../source/markup.js';
import { parseFragment } from 'parse5';
import { childrenOf } from '../../delivery/page/html.js';

const filesOf = ({ player }: Session): HTMLElement[] => [
  ...player.querySelectorAll<HTMLElement>('scene-strings[lang]'),
];

export const languagesOf = (session: Session): string[] => [
  ...new Set(filesOf(session).map(({ lang }) => lang)),
];

/** The key that a translation of one of its props has. */
export function sourceWordsOf(session: Session, element: Element, name: string): string {
  if (name !== 'text' || element.hasAttribute('text')) return keyOf(element.getAttribute(name) ?? '');
  if (
    ![...element.childNodes].some(
      (node) => !/^(SCENE-|SCRIPT)/.test(node.nodeName) && node.textContent!.trim(),
    )
  )
    return '';
  const [tag] = tagsOf(childrenOf(parseFragment(session.mirror.textOf(element))));
  return keyOf(tag?.markup ?? tag?.props.text ?? '');
}

/** Nothing if it has none yet. */
export function translationOf({ player }: Session, words: string): string {
  const translated = translate(player, words);
  return translated === words ? '' : translated;
}

/** All that there is to translate, the kit's own words last. */
export function allWordsOf(session: Session): string[] {
  const { player } = session;
  const objects = [player, ...player.querySelectorAll(':not(scene-math, scene-strings)')].filter(
    ({ localName }) => localName.includes('-'),
  );
  const words = objects.flatMap((object) => WORD_PROPS.map((name) => sourceWordsOf(session, object, name)));
  const own = player.querySelector('scene-lesson, scene-question') ? Object.values(LESSON_WORDS) : [];
  return [...new Set([...words, ...own])].filter((text) => /\p{L}/u.test(text));
}

function stringsOf(file: Element): Record<string, unknown> | undefined {
  try {
    return [JSON.parse(file.getAttribute('strings')?.trim() || '{}') as unknown].find(isRecord);
  } catch {
    return undefined;
  }
}

function writeStrings(session: Session, file: Element, entries: [string, unknown][]): void {
  const { lineBreak, indent } = session.source;
  const lines = entries.map(
    (pair) => `${lineBreak}${indent.repeat(2)}${pair.map((text) => JSON.stringify(text)).join(': ')}`,
  );
  session.patch(
    setAttributes(session.source, session.tagOf(file), {
      strings: `{${lines.join(',')}${lineBreak}${indent}}`,
    }),
  );
}

export function translateTo(session: Session, words: string, translation: string): void {
  const file = filesOf(session).findLast(({ lang }) => lang === session.language)!;
  session.edit(() => {
    const map = stringsOf(file);
    if (!map)
      throw new Refusal('The strings of this language are not a map in JSON. Mend them in the source.');
    writeStrings(
      session,
      file,
      Object.entries({ ...map, [words]: translation }).filter(([key, text]) => text || key !== words),
    );
  });
}

/** When words are changed, their translations go with them. */
export function carryTranslations(session: Session, before: string, after: string): void {
  for (const file of before && after && before !== after ? filesOf(session) : []) {
    const map = stringsOf(file) ?? {};
    if (!Object.hasOwn(map, before) || Object.hasOwn(map, after)) continue;
    const keys = allWordsOf(session).includes(before) ? [before, after] : [after];
    writeStrings(
      session,
      file,
      Object.entries(map).flatMap(([key, text]) =>
        (key === before ? keys : [key]).map((each): [string, unknown] => [each, text]),
      ),
    );
    session.say('Its translation is kept. See under Translate whether that still fits.');
  }
}

export function addLanguage(session: Session, lang: string): void {
  session.edit(() => {
    session.writeRoot();
    const { source } = session;
    if (!languagesOf(session).includes(lang))
      session.patch([
        insertTags(source, source.root, [markupOf(source, 'strings', { lang, strings: '{}' })]),
      ]);
  });
  session.showAs({ language: lang });
}
