import fc from 'fast-check';
import { expect, insert, stage, takeFaults } from '../../test/support/index.js';
import '../editor.js';
import { objectsIn } from './canvas/objects.js';
import { align, distribute, group, moveTo, nudge, remove, reorder, ungroup } from './edits/arrange.js';
import { setBehaviour } from './edits/behaviour.js';
import { duplicate, markupOfSelection, paste } from './edits/clipboard.js';
import { SHAPES, insertObject } from './edits/insert.js';
import { namer } from './edits/names.js';
import { rename, writeProps } from './edits/props.js';
import { setEntrance, settlePlayhead, timelineOf } from './edits/tracks.js';
import { Session } from './session.js';

const SCRIPT = `<script type="module">const tag = '<scene-rect x="1">'; // stays</script>`;

/** One scene, in the spellings of different people and programs. */
const oddPage = fc
  .record({
    mark: fc.constantFrom('', '\ufeff'),
    lineBreak: fc.constantFrom('\n', '\r\n', ''),
    indent: fc.constantFrom('  ', '\t', ''),
    quote: fc.constantFrom('"', "'", ''),
    equals: fc.constantFrom('=', ' = '),
    between: fc.constantFrom(' ', '  ', '\n'),
    isUpper: fc.boolean(),
    isWhole: fc.boolean(),
    isCutOff: fc.boolean(),
  })
  .map(({ mark, lineBreak, indent, quote, equals, between, isUpper, isWhole, isCutOff }) => {
    const spelt = (name) => (isUpper ? name.toUpperCase() : name);
    const open = (name, attributes) =>
      `<${spelt(`scene-${name}`)}${Object.entries(attributes)
        .map(
          ([key, value]) =>
            `${between.replace('\n', lineBreak || ' ')}${spelt(key)}${equals}${quote}${value}${quote}`,
        )
        .join('')}>`;
    const tag = (name, attributes, words = '') => `${open(name, attributes)}${words}</scene-${name}>`;
    const lines = [
      isWhole
        ? '<!DOCTYPE html><html lang=en><title>😀 &amp; co</title><style>:root { --ink: teal }</style><body>'
        : '',
      '<!-- before <scene-player> -->',
      open('player', { width: 240, height: 160, background: 'white' }),
      indent + tag('rect', { id: 'a', x: '10.0', y: '1e1', width: '40px', height: 30, fill: 'RED' }),
      `${indent}<!-- between -->`,
      indent + open('group', { id: 'g', x: 120, y: 20, rotation: 30, scale: 1.5 }),
      indent.repeat(2) + tag('circle', { radius: 12, fill: 'var(--ink,blue)' }),
      indent.repeat(2) + tag('rect', { id: 'b', x: 20, width: 20, height: 20, 'data-note': 'é' }),
      `${indent}</scene-group>`,
      indent + tag('text', { id: 't', y: 100, 'font-size': 20 }, 'A&nbsp;<b>b</b> &lt; 😀'),
      indent + SCRIPT,
      indent + tag('rect', { x: 150, y: 110, width: 30, height: 30, fill: 'lime' }),
      isCutOff ? '' : '</scene-player><p>After',
    ];
    return mark + lines.join(lineBreak);
  });

const WORDS = ['plain', `"it's" <b> &amp; &copy`, 'two\nlines', '😀'];
const all = (session) => [
  ...session.player.querySelectorAll('scene-rect, scene-circle, scene-group, scene-text'),
];
const write = (session, values) =>
  writeProps(session, new Map(session.selection.map((each) => [each, values])));

/** Each gets a number to choose by. */
const EDITS = {
  nudge: (session, n) => nudge(session, { x: (n % 21) - 10, y: (n % 7) - 3 }),
  style: (session, n) =>
    write(
      session,
      [{ opacity: 0.5 }, { rotation: n % 90 }, { x: undefined }, { hidden: true }, { label: WORDS[n % 4] }][
        n % 5
      ],
    ),
  words: (session, n) =>
    all(session)
      .filter((each) => each.matches('scene-text'))
      .forEach((text) => writeProps(session, new Map([[text, { text: WORDS[n % 4] }]]))),
  align: (session, n) => align(session, n % 2 ? 'x' : 'y', (n % 3) / 2),
  distribute: (session) => distribute(session, 'x'),
  reorder: (session, n) => reorder(session, [1, -1, Infinity, -Infinity][n % 4]),
  nest: (session) =>
    moveTo(session, session.selection, session.player.querySelector('scene-group') ?? session.player),
  paste: (session) => paste(session, markupOfSelection(session)),
  insert: (session, n) => insertObject(session, SHAPES[['rect', 'circle', 'text'][n % 3]]),
  rename: (session) => session.selection[0] && rename(session, session.selection[0], namer(session)('new')),
  entrance: (session, n) => setEntrance(session, session.selection, ['Rise', 'Grow', ''][n % 3]),
  click: (session) =>
    session.selection[0] && setBehaviour(session, session.selection[0], 'hide', all(session)[0]),
  undo: (session) => session.retrace('undo'),
  redo: (session) => session.retrace('redo'),
  group: (session) => group(session),
  ungroup: (session) => ungroup(session),
  duplicate: (session) => duplicate(session),
  remove: (session) => remove(session),
};
const edits = fc.array(
  fc.tuple(
    fc.constantFrom(...Object.keys(EDITS)),
    fc.nat(999),
    fc.array(fc.nat(20), { minLength: 1, maxLength: 3 }),
  ),
  { minLength: 8, maxLength: 14 },
);

const outline = (element) =>
  objectsIn(element).map((each) => [
    each.localName,
    each
      .getAttributeNames()
      .sort()
      .map((name) => [name, each.getAttribute(name)]),
    outline(each),
  ]);

async function expectFreshLoad(session, holder) {
  const page = new DOMParser().parseFromString(session.document.text, 'text/html');
  const fresh = document.importNode(page.querySelector('scene-player'), true);
  for (const script of fresh.querySelectorAll('script[type=module]')) script.remove();
  fresh.paused = true;
  fresh.style.cssText = `font: 16px system-ui; ${page.querySelector('style') ? '--ink: teal' : ''}`;
  await holder.appendChild(fresh).ready;
  await session.player.settled();
  settlePlayhead(session, false);
  for (const timeline of fresh.querySelectorAll('scene-timeline'))
    await timeline.seek(timelineOf(session).currentTime);
  expect(outline(session.player)).to.deep.equal(outline(fresh));
  expect((await stage(session.player)).differences(await stage(fresh))).to.equal(0);
  fresh.remove();
}

describe('random edits of oddly written files', () => {
  it('keep the canvas equal to a fresh load, spare the rest, and undo to the same bytes', async () => {
    const [holder, session] = [insert(''), new Session()];
    session.mirror.node.style.cssText = 'width: 240px; height: 160px; font: 16px system-ui';
    holder.append(session.mirror.node);
    const check = async (page, steps) => {
      session.open(page);
      await session.player.ready;
      for (const [name, n, picks] of steps) {
        session.select(picks.flatMap((pick) => all(session)[pick % all(session).length] ?? []));
        EDITS[name](session, n);
        await session.player.settled();
      }
      const { text } = session.document;
      await expectFreshLoad(session, holder);
      for (const kept of [SCRIPT, '<!-- between -->', page.slice(0, page.indexOf('-->'))])
        expect(text).to.include(kept);
      if (page.includes('\r'))
        expect(text.replace(/label\s*=\s*("[^"]*"|'[^']*')/gi, '')).not.to.match(/[^\r]\n/);
      let count = 0;
      while (session.retrace('undo')) count++;
      expect(session.document.text).to.equal(page);
      await expectFreshLoad(session, holder);
      while (count--) session.retrace('redo');
      expect(session.document.text).to.equal(text);
    };
    await fc.assert(fc.asyncProperty(oddPage, edits, check), { seed: 20, numRuns: 25, endOnFailure: true });
  });

  it('follow a text that is typed letter by letter, however broken it is on the way', async () => {
    const [holder, session] = [insert(''), new Session()];
    session.mirror.node.style.cssText = 'width: 240px; height: 160px; font: 16px system-ui';
    holder.append(session.mirror.node);
    const [page] = fc.sample(oddPage, { seed: 3, numRuns: 1 });
    const start = page.indexOf('<!-- between');
    session.open(page);
    [...`<!-- a --><scene-group x='9'><scene-text y="50">Hi <i>you</i></scene-text></scene-group>`].forEach(
      (insert, i) => {
        session.type([{ from: start + i, to: start + i, insert }]);
        expect(session.source.text).to.have.length(page.length + i + 1);
      },
    );
    await expectFreshLoad(session, holder);
    session.retrace('undo');
    expect(session.document.text).to.equal(page);
    await expectFreshLoad(session, holder);
    takeFaults();
  });
});

describe('<scene-editor>', () => {
  const PAGE =
    '<scene-player width="200" height="100"><scene-rect id="a" fill="red"></scene-rect><scene-circle></scene-circle></scene-player>';

  it('has a value, a selection and a history, and fires change only for edits', async () => {
    const editor = insert('<scene-editor style="width: 500px; height: 450px"></scene-editor>').firstChild;
    const seen = [];
    editor.addEventListener('change', () => seen.push(editor.value));
    Object.assign(editor, { value: PAGE, selection: ['@1', 'a', 'none'] });
    await editor.ready;
    expect([editor.selection, editor.undo(), editor.player.paused]).to.deep.equal([['a', '@1'], false, true]);
    const [{ player }, blue] = [editor, PAGE.replace('red', 'blue')];
    const rect = player.getObject('a');
    editor.edit(blue);
    (await stage(player)).expect({ '80 80': 'blue' });
    expect([editor.undo(), editor.redo(), editor.redo(), seen]).to.deep.equal([
      true,
      true,
      false,
      [blue, PAGE, blue],
    ]);
    expect(editor.player.getObject('a')).to.equal(rect);
  });
});
