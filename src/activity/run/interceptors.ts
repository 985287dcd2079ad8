import {
  checkLength,
  isMap,
  listOf,
  mapOf,
  numberOf,
  own,
  textOf,
  withValueAt,
  type Data,
} from '../values.js';
import type { Services } from './services.js';

/** What interceptors read from. */
type Sources = Pick<Services, 'variables' | 'members' | 'progress'>;

const PUNCTUATION = /[_~.<>{}()!№%:,;#$^&*+='`]/g;

function fillTemplate(value: unknown, template: unknown): unknown {
  if (template == null) return value;
  if (Array.isArray(value)) return value.map((item) => fillTemplate(item, template));
  const [pieces, text] = [textOf(template).split('%'), textOf(value).replace(PUNCTUATION, '')];
  checkLength((pieces.length - 1) * text.length);
  return pieces.join(text);
}

const plus = (value: unknown, offset: unknown): unknown =>
  offset == null ? value : (numberOf(value) ?? 0) + (numberOf(offset) ?? 0);

function fromVariable(entry: Data, sources: Sources): unknown {
  let value = sources.variables.get(entry['var-name']);
  if (entry['var-property-from-var'] != null)
    value = own(value, sources.variables.get(entry['var-property-from-var']));
  if (entry['var-property'] != null) value = own(value, entry['var-property']);
  if (entry['var-key'] != null) value = { [textOf(entry['var-key'])]: value ?? null };
  if (entry['to-vector']) value = [value ?? null];
  return plus(fillTemplate(value, entry.template), entry.offset);
}

function fromObject(entry: Data, sources: Sources): unknown {
  const member = sources.members.find(
    fillTemplate(sources.variables.get(entry['var-name']), entry['object-name-template']),
  );
  return member && plus(own(sources.members.summedPosition(member), entry['object-property']), entry.offset);
}

/** Each list of interceptors, in the order in which they apply, and whether its target is a dotted path. */
const SOURCES: [
  list: string,
  isPath: boolean,
  read: (entry: Data, sources: Sources, params: Data) => unknown,
][] = [
  [
    'from-params',
    false,
    (entry, _, params) => fillTemplate(own(params, entry['param-property']), entry.template),
  ],
  ['from-var', true, fromVariable],
  ['from-expression', true, (entry, sources, params) => sources.variables.evaluate(entry.expression, params)],
  [
    'from-progress',
    false,
    (entry, { progress }) => fillTemplate(progress.get(textOf(entry['progress-property'])), entry.template),
  ],
  ['from-var-object', true, fromObject],
];

export const INTERCEPTOR_LISTS = SOURCES.map(([list]) => list);

/** The action with its keys filled in from params, variables and the rest. */
export function intercept(written: Data, sources: Sources): Data {
  let action = written;
  for (const [list, isPath, read] of SOURCES) {
    for (const entry of listOf(written[list]).filter(isMap)) {
      const value = read(entry, sources, mapOf(action.params)) ?? null;
      const target = entry['action-property'];
      if (target == null) action = { ...action, ...mapOf(value) };
      else action = withValueAt(action, isPath ? textOf(target).split('.') : [textOf(target)], value) as Data;
    }
  }
  return action;
}
