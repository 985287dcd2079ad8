// Mistakes that break no rule, and yet keep a learner from finishing. Names are often built as a template
// plays, so any text that could stand for a name counts as a use of it.
import { INTERCEPTOR_LISTS } from './run/interceptors.js';
import type { Template } from './template.js';
import { isMap, listOf, mapOf, own, textOf, type Data } from './values.js';

export interface DeadEnd {
  path: string;
  message: string;
}

/** What the guide and the reminder run by themselves. */
const CALLED_BY_THE_KIT = ['tap-instructions', 'timeout-instructions'];
const SET_BY_THE_KIT = /^(status$|chunk-)/;
/** Keys whose text is never the name of an action. */
const NO_CALLS = /^(type|on|editor-type|phrase.*|description)$/;
/** Keys whose text names a variable only if an action is handed it as one. */
const NO_VARIABLES = /^(target|transition.*|(scene|slot)-name|(var|attr)-value|children)$/;

/** Every map inside a value, with its path. */
function mapsIn(root: unknown, path: string): Map<Data, string> {
  const parts = new Map<unknown, string>([[root, path]]);
  for (const [part, place] of parts) {
    for (const [key, inner] of Object.entries(part ?? {}))
      if (typeof inner === 'object' && !parts.has(inner))
        parts.set(inner, Array.isArray(part) ? `${place}[${key}]` : `${place}.${key}`);
  }
  return new Map([...parts].filter((entry): entry is [Data, string] => isMap(entry[0])));
}

const textsIn = (value: unknown): string[] => [value].flat(20).filter((each) => typeof each === 'string');

/** Texts, and patterns such as `round-%`. */
class Names {
  readonly #texts = new Set<string>();
  readonly #patterns = new Map<string, string[]>();

  add(key: string, value: unknown): void {
    for (const text of textsIn(value)) {
      if (key.endsWith('template') && text.includes('%')) this.#patterns.set(text, text.split('%'));
      else this.#texts.add(text);
    }
  }

  has(name: string): boolean {
    if (this.#texts.has(name)) return true;
    for (const parts of this.#patterns.values())
      if (name.startsWith(parts[0]) && name.endsWith(parts.at(-1)!)) return true;
    return false;
  }
}

/** The maps of all that a trigger or an object can lead to. */
function findReached({ objects, actions, triggers, variables, metadata }: Template): Map<Data, string> {
  const reached = new Map<Data, string>();
  const names = new Names();
  const reach = (root: unknown, path: string): void => {
    for (const [map, place] of mapsIn(root, path)) {
      reached.set(map, place);
      const isLabelled = textOf(map.type).endsWith('-activity');
      for (const [key, value] of Object.entries(map))
        if (!NO_CALLS.test(key) && !(isLabelled && key === 'id')) names.add(key, value);
    }
  };
  names.add('', CALLED_BY_THE_KIT);
  for (const [path, root] of Object.entries({ objects, triggers, variables, metadata })) reach(root, path);
  const left = new Map(Object.entries(actions));
  for (let count = -1; count !== left.size;) {
    count = left.size;
    for (const [name, action] of left) {
      if (![name, ...textsIn(own(action, 'tags'))].some((each) => names.has(each))) continue;
      left.delete(name);
      reach(action, `actions.${name}`);
    }
  }
  return reached;
}

function findLostFinish({ actions, triggers }: Template, reached: Map<Data, string>): DeadEnd[] {
  const finishes = [...mapsIn(actions, 'actions')].filter(([map]) => map.type === 'finish-activity');
  const startsItself = Object.keys(triggers).length > 0 || [...reached.keys()].some((map) => map.on != null);
  if (!startsItself || [...reached.keys()].some((map) => map.type === 'finish-activity')) return [];
  return finishes.map(([, path]) => ({
    path,
    message:
      'No trigger, object or action leads to this finish, so the activity cannot be finished unless the page runs it.',
  }));
}

/** The keys that an action gets as it runs. */
const filledIn = (action: Data): unknown[] =>
  INTERCEPTOR_LISTS.flatMap((list) => listOf(action[list])).map((entry) => own(entry, 'action-property'));

/** The variables that a test goes by, each with the key that names it. */
function testedBy(action: Data): [name: string, key: string][] {
  if (!/^(test-|case$)/.test(textOf(action.type))) return [];
  const filled = filledIn(action);
  const read = {
    'var-name': textsIn(action['var-name']),
    'var-names': textsIn(action['var-names']),
    expression: textsIn(action.expression).flatMap((text) => /^@(.+)/.exec(text)?.[1] ?? []),
    'from-var': listOf(action['from-var']).flatMap((entry) => textsIn(own(entry, 'var-name'))),
  };
  return Object.entries(read).flatMap(([key, names]) =>
    filled.includes(key) ? [] : names.map((name): [string, string] => [name, key]),
  );
}

function findUnsetVariables(template: Template, reached: Map<Data, string>): DeadEnd[] {
  const maybeSet = new Names();
  maybeSet.add('', Object.keys(mapOf(template.variables)));
  const maps = [...mapsIn([template.objects, template.actions, template.triggers], '').keys()];
  const handsOnNames = maps.some(
    (map) =>
      !textOf(map.type).startsWith('test-') &&
      filledIn(map).some((key) => /^(var-name|variables|counter-id)/.test(textOf(key))),
  );
  for (const map of maps) {
    const onlyReads = textOf(map.type).startsWith('test-') || (map.type == null && 'action-property' in map);
    for (const [key, value] of Object.entries(map))
      if (
        !(onlyReads && key.startsWith('var-name')) &&
        key !== 'type' &&
        (handsOnNames || !NO_VARIABLES.test(key))
      )
        maybeSet.add(key, value);
  }
  const found = new Map<string, DeadEnd>();
  for (const [map, path] of reached) {
    for (const [name, key] of testedBy(map)) {
      if (found.has(name) || maybeSet.has(name) || SET_BY_THE_KIT.test(name)) continue;
      const message = `The variable "${name}" is tested but never set, so the test always goes one way unless the page sets it.`;
      found.set(name, { path: `${path}.${key}`, message });
    }
  }
  return [...found.values()];
}

export function findDeadEnds(template: Template): DeadEnd[] {
  const reached = findReached(template);
  return [...findLostFinish(template, reached), ...findUnsetVariables(template, reached)];
}
