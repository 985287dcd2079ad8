// Writes changed props to where they belong: a translation, a track, the phone's variant, or the tag itself.
import { WORD_PROPS } from '../../packs/adapt/dictionary.js';
import { hasProp, nameOf, restingValueOf, valueOf } from '../canvas/objects.js';
import type { Session } from '../session.js';
import { escapeText, setAttributes, setWords, spanOfWords, type Attributes } from '../source/markup.js';
import type { Patch } from '../source/patches.js';
import { renameInActions } from './behaviour.js';
import { writeToTracks } from './keyframes.js';
import { ensureNames } from './names.js';
import { tidy } from './numbers.js';
import { sourceWordsOf, translateTo } from './translations.js';
import { ADAPTABLE, writeToVariant } from './variant.js';

export type Changes = Map<Element, Attributes>;

const TAKES_CONTENT = /^scene-(text|button|math|step|choice|target|question)$/;

const pick = (values: Attributes, test: (name: string) => boolean): Attributes =>
  Object.fromEntries(Object.entries(values).filter(([name]) => test(name)));

/** Whether its `text` is written between its tags. */
export const hasContent = (element: Element): boolean =>
  TAKES_CONTENT.test(element.localName) && !element.hasAttribute('text');

/** Its words as they are written there, with any tags among them. */
export function contentOf(session: Session, element: Element): string {
  const { source } = session;
  const span = spanOfWords(source, session.tagOf(element));
  return span ? source.text.slice(span.from, span.to).replace(/[ \t\r\n]+/g, ' ') : '';
}

const asContent = (element: Element, text: string): string =>
  escapeText(text).replace(/\r?\n/g, element.localName === 'scene-math' ? ' ' : '<br>');

function patchesFor(
  session: Session,
  element: Element,
  { text, ...values }: Attributes,
  hasText: boolean,
): Patch[] {
  const [{ source }, tag] = [session, session.tagOf(element)];
  if (!hasText) return setAttributes(source, tag, values);
  if (!hasContent(element)) return setAttributes(source, tag, { ...values, text });
  return [
    ...setAttributes(source, tag, values),
    setWords(source, tag, asContent(element, String(text ?? ''))),
  ];
}

/** To the tags themselves, whatever the canvas shows. */
export function writeAttributes(session: Session, changes: Changes): void {
  session.edit(() => {
    if (changes.has(session.player)) session.writeRoot();
    session.patch(
      [...changes].flatMap(([element, values]) => patchesFor(session, element, values, 'text' in values)),
    );
  });
}

/** `isAsShown` says that a place was taken from the canvas, where an entrance may be shifting it. */
export function writeProps(session: Session, changes: Changes, isAsShown = false): void {
  session.edit(() => {
    const own: Changes = new Map();
    const adapted: Changes = new Map();
    for (const [element, given] of changes) {
      const isWords = (name: string): boolean =>
        Boolean(session.language) &&
        WORD_PROPS.includes(name) &&
        Boolean(sourceWordsOf(session, element, name));
      for (const [name, value] of Object.entries(pick(given, isWords)))
        translateTo(session, sourceWordsOf(session, element, name), String(value ?? ''));
      const values = writeToTracks(
        session,
        element,
        pick(given, (name) => !isWords(name)),
      );
      for (const axis of isAsShown ? ['x', 'y'] : [])
        if (typeof values[axis] === 'number')
          values[axis] = tidy(values[axis] + restingValueOf(element, axis) - valueOf(element, axis));
      const isAdapted = (name: string): boolean =>
        session.variant !== undefined &&
        ADAPTABLE.test(name) &&
        (name === 'hidden' || hasProp(element, name));
      own.set(
        element,
        pick(values, (name) => !isAdapted(name)),
      );
      if (Object.keys(values).some(isAdapted)) adapted.set(element, pick(values, isAdapted));
    }
    writeAttributes(session, new Map([...own].filter(([, values]) => Object.keys(values).length)));
    if (adapted.size) ensureNames(session, [...adapted.keys()]);
    if (adapted.size) writeToVariant(session, adapted);
  });
}

/** What refers to it follows its new name. */
export function rename(session: Session, element: Element, id: string): void {
  const [before, changes] = [nameOf(element), new Map([[element, { id: id || undefined }]]) as Changes];
  const follows = before && id && before === element.id && !element.hasAttribute('object-name');
  for (const other of follows ? session.player.querySelectorAll('*') : [])
    for (const name of ['target', 'look-at', 'for', 'goto', 'from', 'to', 'inside', 'source', 'drag-bounds'])
      if (other.getAttribute(name) === before) changes.set(other, { ...changes.get(other), [name]: id });
  session.edit(() => {
    writeAttributes(session, changes);
    if (follows) renameInActions(session, before, id);
  });
}
