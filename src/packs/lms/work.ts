// Packs a learner's work into the text that a platform keeps.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { isRecord } from '../../sdk/standalone.js';
import type { Grade } from './platform.js';

/** After it come JSON, deflated, in base 64. */
const PREFIX = 'scene-player-lms/1:';

export interface Work {
  /** That of a player or of a router. */
  state?: object;
  /** The best one so far. */
  grade?: Grade;
  /** For a course: the points of each finished route. */
  routes?: Record<string, [raw: number, max: number]>;
  /** Goes up with each save, which tells the newer of two copies. */
  count?: number;
}

type Data = Record<string, unknown>;
interface State extends Data {
  objects?: Data;
  kept?: Data;
  variables?: Data;
  scenes?: Record<string, State>;
}

const encode = (work: Work): string =>
  PREFIX + btoa(strFromU8(deflateSync(strToU8(JSON.stringify(work)), { level: 9 }), true));

/** It also reads the plain JSON of `getState()`, which a page's own bridge may have stored. */
export function unpack(text: string): Work {
  if (!text) return {};
  if (/^scene-player-lms\/(?!1:)/.test(text)) throw new Error('it is from a newer version of the kit');
  try {
    // Some platforms store it as a form does, and give each plus back as a space.
    const packed =
      text.startsWith(PREFIX) && strToU8(atob(text.slice(PREFIX.length).replaceAll(' ', '+')), true);
    const work: unknown = packed
      ? JSON.parse(strFromU8(inflateSync(packed)))
      : { state: JSON.parse(text) as unknown };
    if (isRecord(work)) return work;
  } catch {
    // Said below.
  }
  throw new Error('it is cut off, or was not written by this kit');
}

const isAnswer = (kept: unknown): kept is Data =>
  isRecord(kept) && ['trail', 'tries', 'response', 'seed'].some((key) => key in kept);

interface Cut {
  name: string;
  size: number;
  make(): void;
}

const cutOf = (holder: Data, key: string, name: string): Cut => ({
  name,
  size: JSON.stringify(holder[key] ?? '').length,
  make: () => delete holder[key],
});

function shorten(value: unknown, length: number): unknown {
  if (typeof value === 'string') return [...value].slice(0, length).join('');
  return Array.isArray(value) ? value.map((item) => shorten(item, length)) : value;
}

/** What may be left out of a state, in rounds from the least missed to the most. Within a round the largest goes first. */
function* cutsOf(top: State): Generator<Cut[]> {
  const states = top.scenes ? Object.values(top.scenes) : [top];
  const entriesOf = (key: 'objects' | 'kept' | 'variables'): [Data, string][] =>
    states.flatMap((state) =>
      Object.keys(state[key] ?? {}).map((name): [Data, string] => [state[key]!, name]),
    );
  const answers = entriesOf('kept')
    .map(([holder, name]) => holder[name])
    .filter(isAnswer);
  const forAnswers = (name: string, make: (kept: Data) => unknown): Cut[] => [
    { name, size: 0, make: () => answers.forEach(make) },
  ];
  const named = (name: string): string => (name.includes('>') ? 'an unnamed object' : `"${name}"`);

  yield Object.keys(top.scenes ?? {}).flatMap((name) =>
    name === top.route ? [] : cutOf(top.scenes!, name, `the place in "${name}"`),
  );
  yield [
    ...states.flatMap((state) => (state.tweens ? cutOf(state, 'tweens', 'running tweens') : [])),
    ...[...entriesOf('objects'), ...entriesOf('kept')].flatMap(([holder, name]) =>
      isAnswer(holder[name]) ? [] : cutOf(holder, name, `the changes to ${named(name)}`),
    ),
    ...entriesOf('variables').flatMap(([holder, name]) =>
      [cutOf(holder, name, `the variable "${name}"`)].filter(({ size }) => size > 200),
    ),
  ];
  for (const length of [100, 30])
    yield forAnswers('the ends of long answers', (kept) => {
      for (const key of ['response', 'checked']) kept[key] = shorten(kept[key], length);
    });
  yield forAnswers(
    'the words of checked answers, though not their marks',
    (kept) => kept.tries && (kept.response = kept.checked = undefined),
  );
  yield states.flatMap((state) => (state.activity ? cutOf(state, 'activity', 'the running actions') : []));
}

/** Leaves out what it must to fit in `room` characters, and says what that was. */
export function pack(whole: Work, room: number): { text: string; leftOut: string[] } {
  let text = encode(whole);
  const leftOut = new Set<string>();
  if (text.length <= room) return { text, leftOut: [] };
  const work = structuredClone(whole);
  for (const round of cutsOf((work.state ?? {}) as State)) {
    const cuts = round.sort((a, b) => b.size - a.size);
    // Twice as many each time, so that thousands of objects take a dozen tries.
    for (let count = 1; cuts.length && text.length > room; count = Math.ceil(count * 1.5)) {
      const some = cuts.splice(0, count);
      for (const cut of some) cut.make();
      const before = text;
      text = encode(work);
      if (text !== before) for (const { name } of some) leftOut.add(name);
    }
  }
  if (text.length <= room) return { text, leftOut: [...leftOut] };
  return { text: encode({ ...work, state: undefined }), leftOut: ['all but the grade'] };
}
