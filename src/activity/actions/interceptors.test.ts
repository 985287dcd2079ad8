import { box, itTraces, note, open, set } from '../../../test/support/activity.js';
import { expect } from '../../../test/support/index.js';

const into = (list, entry, more) =>
  note('literal', { [list]: [{ 'action-property': 'text', ...entry }], ...more });
const fromVar = (name, options) => into('from-var', { 'var-name': name, ...options });
const variables = {
  n: 2,
  word: "it's a-b!",
  words: ['a', 'b'],
  field: 'letter',
  item: { letter: 'k', intro: note('stored') },
  which: 1,
};

describe('interceptors', () => {
  const group = { type: 'group', x: 10, y: 5, scale: 2, children: ['box-1'] };
  itTraces(
    [
      [
        'from-params fills a template',
        into('from-params', { 'param-property': 'p', template: '%-%' }, { params: { p: 'a.b' } }),
        'ab-ab end',
      ],
      [
        'from-params takes dots literally',
        into('from-params', { 'param-property': 'p', 'action-property': 'text.x' }, { params: { p: 1 } }),
        'literal end',
      ],
      ['a missing source writes null', fromVar('unset'), 'null end'],
      [
        'from-var applies its options',
        [
          fromVar('item', { 'var-property': 'letter', 'var-key': 'key', 'to-vector': true }),
          fromVar('item', { 'var-property-from-var': 'field' }),
          fromVar('n', { offset: 3 }),
          fromVar('n', { 'action-property': 'text.to.x' }),
        ],
        '[{key:k}] k 5 {to:{x:2}} end',
      ],
      [
        'a template drops punctuation, and maps lists',
        ['word', 'words', 'unset'].map((name) => fromVar(name, { template: '<%>' })),
        '<its a-b> [<a>,<b>] <> end',
      ],
      [
        'from-var without a property runs a stored action',
        { type: 'action', 'from-var': [{ 'var-name': 'item', 'var-property': 'intro' }] },
        'stored end',
      ],
      [
        'from-expression indexes lists',
        into('from-expression', { expression: '@n', 'action-property': 'text.1' }, { text: [0, 0] }),
        '[0,2] end',
      ],
      [
        'from-progress reads what the host gave',
        into('from-progress', { 'progress-property': 'place', template: 'to-%' }),
        'to-park end',
        { options: { progress: { place: 'park' } } },
      ],
      [
        'from-var-object sums positions, without scale',
        into('from-var-object', {
          'var-name': 'which',
          'object-name-template': 'box-%',
          'object-property': 'x',
          offset: 1,
        }),
        '41 end',
        { objects: { group, 'box-1': box({ x: 30 }) }, 'scene-objects': [['group']] },
      ],
      [
        'later lists win',
        {
          ...into('from-expression', { expression: 'last' }),
          ...fromVar('n'),
          ...into('from-params', { 'param-property': 'p' }),
        },
        'last end',
      ],
    ],
    { variables, time: 0 },
  );

  it('evaluate expressions', async () => {
    const player = await open({ variables });
    for (const [expression, value] of [
      ['#p', 7],
      [':name', 'name'],
      [0.5, 0.5],
      [false, false],
      [['eq', '@n', 2, 2], true],
      [['eq', 1, '1'], false],
      [['eq', '@unset', false], false],
      [['and', 0, ''], true],
      [['and', 1, '@unset'], false],
      [['or', false, 0, 1], 0],
      [['or', false], null],
      [['>', 3, '@n', '@unset'], true],
      [['<', 1, 3, 2], false],
      [['len', '@words'], 2],
      [['len', '@unset'], 0],
      [['first', 'xyz'], 'x'],
      [['.', '@item', ':letter'], 'k'],
      [['.', '@words', 5, 'none'], 'none'],
      [['dec', '@n'], 1],
      [['str', 'a', '@unset', '@n'], 'a2'],
    ]) {
      await player.run(
        { ...set('out'), 'from-expression': [{ expression, 'action-property': 'var-value' }] },
        { p: 7 },
      );
      expect(player.variables.get('out'), JSON.stringify(expression)).to.equal(value);
    }
  });
});
