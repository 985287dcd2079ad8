// Copies are markup, so they can also be pasted into a text editor, and back.
import type { Point } from '../../sdk/index.js';
import { parentOf, typeOf } from '../canvas/objects.js';
import type { Session } from '../session.js';
import { insertAfter, insertTags, setAttributes, textOf, type Attributes } from '../source/markup.js';
import { parseSource, tagsIn } from '../source/parse.js';
import { followersOf, movable, nudge } from './arrange.js';
import { namer } from './names.js';

const REFERENCES = ['target', 'look-at', 'for', 'from', 'to', 'inside', 'source'];
const BESIDE = { x: 16, y: 16 };

export const markupOfSelection = (session: Session): string =>
  session.selection.map((element) => textOf(session.source, session.tagOf(element))).join('\n');

/** Each tag of some markup, with new names for those that are taken. What refers to one of them follows. */
function renamed(session: Session, markup: string): string[] {
  const copy = parseSource(
    /<scene-player[\s>]/i.test(markup) ? markup : `<scene-player>\n${markup}\n</scene-player>`,
  );
  const [newName, names] = [namer(session), new Map<string, string>()];
  const tags = tagsIn(copy.root).slice(1);
  const changes = new Map(
    tags.map((tag) => {
      const keys = ['id', 'object-name', ...(/^scene-(step|cue)$/.test(tag.name) ? ['name'] : [])];
      const values: Attributes = {};
      for (const key of keys) {
        const name = tag.attributes.get(key)?.value;
        if (name) values[key] = names.get(name) ?? names.set(name, newName(name)).get(name);
      }
      return [tag, values];
    }),
  );
  for (const [tag, values] of changes)
    for (const key of REFERENCES)
      if (names.has(tag.attributes.get(key)?.value ?? ''))
        values[key] = names.get(tag.attributes.get(key)!.value);
  return copy.root.children.map((top) =>
    textOf(
      copy,
      top,
      tagsIn(top).flatMap((tag) => setAttributes(copy, tag, changes.get(tag)!)),
    ),
  );
}

/** A step belongs in the lesson, and a choice in a question. */
function parentFor(session: Session, markup: string): Element {
  const [chosen] = session.selection;
  if (/^<scene-step\b/i.test(markup)) return session.lesson ?? session.scope;
  if (/^<scene-(choice|target)\b/i.test(markup)) return chosen?.closest('scene-question') ?? session.scope;
  const parent = chosen && parentOf(chosen);
  return parent && typeOf(parent) === 'group' ? parent : session.scope;
}

/** It lands where it was, or beside itself if it is still there. */
export function paste(session: Session, markup: string): void {
  session.edit(() => {
    session.writeRoot();
    const parent = parentFor(session, markup.trim());
    const isThere = [...parent.children].some((child) =>
      markup.startsWith(textOf(session.source, session.tagOf(child))),
    );
    const markups = renamed(session, markup);
    if (markups.length)
      session.patch([{ ...insertTags(session.source, session.tagOf(parent), markups), selects: true }]);
    if (markups.length && isThere) nudge(session, BESIDE);
  });
}

/** Each copy lies just in front of its original. Their tracks, and what a phone does with them, are copied too. */
export function duplicate(session: Session, by: Point = BESIDE): void {
  session.edit(() => {
    const { source, selection } = session;
    const all = [...selection, ...followersOf(session, selection)];
    const markups = all.map((element, i) => {
      const tag = session.tagOf(element);
      // A track that follows the one before it would otherwise push all later ones on.
      const follows =
        i >= selection.length &&
        element.matches('scene-timeline scene-tween') &&
        !/^\s*[\d.]/.test(element.getAttribute('at') ?? '');
      return textOf(source, tag, follows ? setAttributes(source, tag, { at: 'with-previous' }) : []);
    });
    const copies = renamed(session, markups.join('\n'));
    session.patch(
      all.map((element, i) => ({
        ...insertAfter(source, session.tagOf(element), copies[i]),
        selects: i < selection.length,
      })),
    );
    if (movable(session).length && (by.x || by.y)) nudge(session, by);
  });
}
