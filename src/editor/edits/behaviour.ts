// What a click does. It is an `action-click`, and one line in the player's script of actions.
import { isRecord } from '../../sdk/index.js';
import { nameOf } from '../canvas/objects.js';
import { Refusal, type Session } from '../session.js';
import { insertTags, setAttributes } from '../source/markup.js';
import type { Tag } from '../source/parse.js';
import type { Span } from '../source/patches.js';
import { ensureNames, namer } from './names.js';

export type Verb = 'play' | 'show' | 'hide' | 'go';

type Action = Record<string, unknown>;

const scriptOf = ({ source }: Session): Tag | undefined =>
  source.root.children.find(
    ({ name, attributes }) => name === 'script' && attributes.get('type')?.value === 'application/json',
  );

/** Where the value of each key of a JSON map is. */
function entriesAt(text: string, { from, to }: Span): Map<string, Span> {
  const entries = new Map<string, Span>();
  let [depth, key, start] = [0, '', -1];
  for (const { 0: token, index } of text.slice(from, to).matchAll(/"(?:\\.|[^"\\])*"|[{}[\],:]/g)) {
    if (depth === 1 && start >= 0 && /^[,}]$/.test(token)) {
      entries.set(key, { from: start, to: start + text.slice(start, from + index).trimEnd().length });
      start = -1;
    } else if (depth === 1 && token === ':') start = from + index + 1;
    else if (depth === 1 && start < 0 && token[0] === '"') key = JSON.parse(token) as string;
    depth += /^[{[]$/.test(token) ? 1 : /^[}\]]$/.test(token) ? -1 : 0;
  }
  return entries;
}

function actionsOf(session: Session): Action | undefined {
  const inside = scriptOf(session)?.inside;
  try {
    const data: unknown = JSON.parse(
      (inside && session.source.text.slice(inside.from, inside.to).trim()) || '{}',
    );
    return isRecord(data) ? [data.actions ?? {}].find(isRecord) : undefined;
  } catch {
    return undefined;
  }
}

/** `other` is an action that was written by hand. */
export function behaviourOf(
  session: Session,
  element: Element,
): { verb: Verb | 'other'; target?: Element } | undefined {
  const name = element.getAttribute('action-click');
  if (!name) return undefined;
  const {
    type,
    target,
    id,
    'attr-name': attribute,
    'attr-value': value,
  } = (actionsOf(session)?.[name] ?? {}) as Action;
  const named = (wanted: unknown): Element | undefined =>
    session.player.getObject(String(wanted)) ?? undefined;
  if (type === 'play-object') return { verb: 'play', target: named(target) };
  if (type === 'set-attribute' && attribute === 'visible')
    return { verb: value ? 'show' : 'hide', target: named(target) };
  if (type !== 'go-to-step') return { verb: 'other' };
  return {
    verb: 'go',
    target: session.steps.find((step) => (step.getAttribute('name') ?? nameOf(step)) === id),
  };
}

function actionFor(session: Session, verb: Verb, target: Element): Action {
  const stepName = verb === 'go' ? target.getAttribute('name') : null;
  const id = stepName ?? ensureNames(session, [target])[0];
  if (verb === 'go') return { type: 'go-to-step', target: ensureNames(session, [session.lesson!])[0], id };
  if (verb === 'play') return { type: 'play-object', target: id };
  return { type: 'set-attribute', target: id, 'attr-name': 'visible', 'attr-value': verb === 'show' };
}

function writeEntry(session: Session, map: Span, key: string, json: string): void {
  const { text, lineBreak, indent } = session.source;
  const entries = entriesAt(text, map);
  if (entries.has(key)) return void session.patch([{ ...entries.get(key)!, insert: ` ${json}` }]);
  const open = text.indexOf('{', map.from) + 1;
  const outer = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', open - 1) + 1, open))![0];
  const end = entries.size ? ',' : lineBreak + outer;
  session.patch([
    { from: open, to: open, insert: `${lineBreak}${outer}${indent}${JSON.stringify(key)}: ${json}${end}` },
  ]);
}

function writeAction(session: Session, name: string, action: Action): void {
  const { source } = session;
  if (!scriptOf(session))
    session.patch([
      insertTags(source, source.root, [`<script type="application/json">\n${source.indent}{}\n</script>`]),
    ]);
  const inside = (): Span => scriptOf(session)!.inside;
  if (!session.source.text.slice(inside().from, inside().to).trim())
    session.patch([{ ...inside(), insert: '{}' }]);
  const actions = (): Span | undefined => entriesAt(session.source.text, inside()).get('actions');
  if (!actions()) writeEntry(session, inside(), 'actions', '{}');
  writeEntry(
    session,
    actions()!,
    name,
    JSON.stringify(action, undefined, ' ').replace(/\n */g, ' ').replaceAll('<', '\\u003c'),
  );
}

export function setBehaviour(session: Session, element: Element, verb?: Verb, target?: Element): void {
  session.edit(() => {
    const point = (name?: string): unknown =>
      session.patch(setAttributes(session.source, session.tagOf(element), { 'action-click': name }));
    if (!verb || !target) return void point();
    const actions = actionsOf(session);
    if (!actions)
      throw new Refusal("The player's script of actions is not valid JSON. Mend it in the source.");
    session.writeRoot();
    const action = actionFor(session, verb, target);
    const known = element.getAttribute('action-click') ?? '';
    const users = [...session.player.querySelectorAll('[action-click]')].filter(
      (each) => each.getAttribute('action-click') === known,
    );
    // One that another object shares, or that was written by hand, is left as it is.
    let name = users.length === 1 && known.startsWith('click-') ? known : undefined;
    const newName = namer(session);
    if (!name)
      do name = newName(`click-${ensureNames(session, [element])[0]}`);
      while (name in actions);
    writeAction(session, name, action);
    point(name);
  });
}

export function renameInActions(session: Session, before: string, after: string): void {
  const { from = 0, to = 0 } = scriptOf(session)?.inside ?? {};
  const references = session.source.text
    .slice(from, to)
    .matchAll(/("(?:target|id|transition-id)"\s*:\s*)("(?:\\.|[^"\\])*")/g);
  session.patch(
    [...references].flatMap(({ 0: whole, 1: key, 2: value, index }) =>
      value === JSON.stringify(before)
        ? { from: from + index + key.length, to: from + index + whole.length, insert: JSON.stringify(after) }
        : [],
    ),
  );
}
