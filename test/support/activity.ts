// What the tests of actions share: short ways to write actions, and a paused player that logs them.
import { defineAction } from '../../src/index.js';
import { expect, mount, takeFaults } from './index.js';

let notes = [];
let origin = 0;

defineAction('zero-time', (_, { clock }) => void (origin = clock.now));
defineAction('note', ({ text, shows }, { clock, params }) => {
  const time = Math.round(clock.now - origin);
  const shown = shows === 'params' ? params : text;
  const label = typeof shown === 'string' ? shown : JSON.stringify(shown).replaceAll('"', '');
  notes.push(time ? `${label}@${time}` : label);
});

/** Logs `text`, or `text@time` once time has passed. */
export const note = (text, more) => ({ type: 'note', text, ...more });
export const noteParams = { type: 'note', shows: 'params' };
export const wait = (duration, more) => ({ type: 'empty', duration, ...more });
export const call = (id, more) => ({ type: 'action', id, ...more });
export const set = (name, value) => ({ type: 'set-variable', 'var-name': name, 'var-value': value });
export const seq = (data, more) => ({ type: 'sequence-data', data, ...more });
export const all = (data, more) => ({ type: 'parallel', data, ...more });
export const dialog = (data, more) => seq(data, { 'editor-type': 'dialog', ...more });
export const background = (action) => ({ ...action, 'return-immediately': true });
export const noteVariable = (name) =>
  note('', { 'from-var': [{ 'var-name': name, 'action-property': 'text' }] });
export const branches = { success: note('yes'), fail: note('no') };
export const box = (more) => ({ type: 'rectangle', width: 20, height: 20, fill: 0xff0000, ...more });

/** The log since it was last taken. */
export const takeNotes = () => notes.splice(0).join(' ');

/** A paused player with this template. Unless it says otherwise, all of its objects are on the stage. */
export async function open({ options, attributes = '', ...template } = {}) {
  const player = await mount('', `paused autostart ${attributes}`);
  const { objects = {} } = template;
  [notes, origin] = [[], 0];
  await player.load({ objects, 'scene-objects': [Object.keys(objects)], ...template }, options);
  return player;
}

/** Runs actions in turn for `time`, and gives the log. It has `end` if they finish, `halted` if they never will. */
export async function trace(player, actions, time = 0) {
  const steps = [{ type: 'zero-time' }, ...[actions].flat(), note('end')];
  player.run(seq(steps)).then((outcome) => outcome === 'halted' && notes.push('halted'));
  return later(player, time);
}

/** Lets time pass, and gives the log. */
export async function later(player, time) {
  await player.advance(time);
  return takeNotes();
}

/** A test for each row of `[name, actions, log, template]`. The template may list the `faults` to expect. */
export function itTraces(rows, { time = 1000, ...shared } = {}) {
  for (const [name, actions, log, { faults = [], ...template } = {}] of rows) {
    it(name, async () => {
      expect(await trace(await open({ ...shared, ...template }), actions, time)).to.equal(log);
      expect(takeFaults().map(({ code }) => code)).to.deep.equal(faults);
    });
  }
}

/** Runs `during` while a method is replaced. The replacement gets the original first. */
export async function replacing(target, method, replacement, during) {
  const original = target[method];
  target[method] = function (...args) {
    return replacement.call(this, original.bind(this), ...args);
  };
  try {
    await during();
  } finally {
    target[method] = original;
  }
}

/** The URL of a silent WAV file. */
export function silence(seconds) {
  const samples = new Int16Array(seconds * 8000);
  const words = (...values) => Uint32Array.from(values);
  const [size, format] = [samples.byteLength, words(16, 0x10001, 8000, 16000, 0x100002)];
  return URL.createObjectURL(
    new Blob(['RIFF', words(36 + size), 'WAVEfmt ', format, 'data', words(size), samples]),
  );
}
