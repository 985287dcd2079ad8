import { background, box, itTraces, note, open, seq, trace, wait } from '../../../test/support/activity.js';
import { expect } from '../../../test/support/index.js';

const target = 'book';
const numbers = [0, 1, 2, 3];
const pages = numbers.map((i) => ({ object: `page-${i}`, action: `read-${i}` }));
const template = {
  objects: {
    book: {
      type: 'flipbook',
      width: 200,
      height: 100,
      pages,
      'prev-control': 'prev',
      'next-control': 'next',
    },
    prev: box(),
    next: box({ x: 180 }),
    ...Object.fromEntries(numbers.map((i) => [`page-${i}`, box()])),
  },
  'scene-objects': [['book', 'prev', 'next']],
  actions: {
    over: note('over'),
    ...Object.fromEntries(numbers.map((i) => [`read-${i}`, seq([wait(100), note(`p${i}`)])])),
  },
};
const init = { type: 'flipbook-init', target, 'on-finish': 'over' };
const cover = { type: 'flipbook-read-cover', target };
const forward = { type: 'flipbook-flip-forward', target, read: false };
const backward = { type: 'flipbook-flip-backward', target, read: false };
const [left, right] = [
  { type: 'flipbook-read-left', target },
  { type: 'flipbook-read-right', target },
];

describe('flipbook actions', () => {
  itTraces(
    [
      ['read the cover, but not on init', [init, wait(200), cover], 'p0@300 end@300'],
      [
        'do not read if the metadata says so',
        [init, cover],
        'end',
        { metadata: { flipbook: { 'read-page?': false } } },
      ],
      ['turn, then read both pages', [init, { ...forward, read: null }], 'p1@1100 p2@2200 end@2200'],
      ['read one side', [init, forward, right, left], 'p2@1100 p1@1200 end@1200'],
      [
        'turn back, as far as the cover',
        [init, forward, { ...backward, read: true }, backward],
        'p0@2100 end@2100',
      ],
      ['start on-finish at the last spread', [init, forward, forward, forward], 'over@2000 end@2000'],
      [
        'halt a reading that another replaces',
        [init, forward, background(seq([wait(50), right])), left],
        'halted p2@1150',
      ],
    ],
    { ...template, time: 2300 },
  );

  it('show the controls that apply', async () => {
    const player = await open(template);
    const shown = () => ['prev', 'next'].filter((name) => player.getObject(name).visible).join();
    for (const [actions, time, controls] of [
      [init, 0, ''],
      [cover, 200, 'next'],
      [forward, 500, ''],
      [[], 600, 'prev,next'],
      [forward, 1100, 'prev'],
    ]) {
      await trace(player, actions, time);
      expect(shown(), actions.type).to.equal(controls);
    }
  });
});
