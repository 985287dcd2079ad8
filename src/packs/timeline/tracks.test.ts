import fc from 'fast-check';
import {
  create,
  expect,
  expectBox,
  expectFault,
  insert,
  mount,
  reduceMotion,
  rejection,
  stage,
  takeFaults,
} from '../../../test/support/index.js';
import '../../adapt.js';
import { BALL, mountTimeline, sample, tween } from '../../../test/support/timeline.js';

const EASINGS = [
  'linear',
  'ease',
  'ease-in',
  'ease-out',
  'ease-in-out',
  'cubic-bezier(0.3, 1.5, 0.6, 1.2)',
  'linear(0, 0.8 30%, 1)',
];

/** WebKit counts in seconds, and with fractions of one it can round the end of a repeat over to its start. */
const SLOWER = 1000;

describe('the tracks of a timeline', () => {
  it('leave a prop as it is if a variable gives it no value, and say so', async () => {
    const { timeline, ball } = await mountTimeline(
      BALL.replace('width', 'x="30" width') + tween('duration="1s" to="x: var(--end)"'),
      '',
      'paused style="--end: far"',
    );
    expect(sample(timeline, [1000], () => ball.x)).to.deep.equal([30]);
    expectFault('bad-value', 'far', 'It is not animated.');
  });

  it("agree with the browser's own Web Animations", async () => {
    const { timeline, ball } = await mountTimeline(BALL);
    const twin = insert('<div style="position: absolute; left: 0; top: 0"></div>').firstChild;
    const value = fc.integer({ min: -200, max: 200 });
    const keyframe = fc.record(
      {
        offset: fc.integer({ min: 0, max: 10 }),
        easing: fc.constantFrom(...EASINGS.slice(0, 5)),
        x: value,
        y: value,
      },
      { requiredKeys: ['x'] },
    );
    const track = fc.record({
      at: fc.integer({ min: 0, max: 3000 }),
      duration: fc.integer({ min: 1, max: 2000 }),
      repeat: fc.constantFrom(0, 0, 1, 2, 0.5),
      yoyo: fc.boolean(),
      easing: fc.constantFrom(...EASINGS, 'steps(4)'),
      keyframes: fc.array(keyframe, { minLength: 1, maxLength: 5 }),
    });
    const check = (tracks, times) => {
      const ordered = tracks.sort((a, b) => a.at - b.at);
      timeline.replaceChildren(ball);
      const animations = ordered.map(({ at, duration, repeat, yoyo, easing, keyframes: given }, i) => {
        const offsets = given.flatMap(({ offset }) => offset ?? []).sort((a, b) => a - b);
        const list = given.map((frame) =>
          'offset' in frame ? { ...frame, offset: offsets.shift() / 10 } : frame,
        );
        // The browser builds an open end on the tracks beneath as they go on, and the kit on their value at its start.
        const keyframes = i ? [{ offset: 0, x: 1, y: 2 }, ...list, { offset: 1, x: 3, y: 4 }] : list;
        timeline.append(
          create('scene-tween', { target: 'ball', at, duration, repeat, yoyo, easing, keyframes }),
        );
        const styles = keyframes.map(({ x, y, ...rest }) => ({
          ...rest,
          left: `${x}px`,
          ...(y !== undefined && { top: `${y}px` }),
        }));
        // Browsers differ on the easing of a start that is left out. The kit gives it that of the keyframe at 0.
        const starts = new KeyframeEffect(null, styles).getKeyframes().filter((each) => !each.computedOffset);
        if (starts.length && starts.every(({ top }) => !top)) styles[starts.length - 1].top = '0px';
        const options = {
          delay: at * SLOWER,
          duration: duration * SLOWER,
          easing,
          iterations: repeat + 1,
          direction: yoyo ? 'alternate' : 'normal',
        };
        const animation = twin.animate(styles, { ...options, fill: i ? 'forwards' : 'both' });
        animation.pause();
        return animation;
      });
      try {
        // Between whole milliseconds, so that no time falls on a step.
        for (const time of times.map((each) => each + 0.37).filter((each) => each > ordered[0].at)) {
          timeline.currentTime = time;
          for (const animation of animations) animation.currentTime = time * SLOWER;
          const { left, top } = getComputedStyle(twin);
          expect(ball.x, `x at ${time}`).to.be.closeTo(parseFloat(left), 0.5);
          if (time > ordered.at(-1).at) expect(ball.y, `y at ${time}`).to.be.closeTo(parseFloat(top), 0.5);
        }
      } finally {
        for (const animation of animations) animation.cancel();
      }
    };
    const times = fc.array(fc.nat(6000), { minLength: 8, maxLength: 8 });
    fc.assert(fc.property(fc.array(track, { minLength: 1, maxLength: 3 }), times, check), {
      seed: 18,
      numRuns: 250,
    });
  });

  it('start by `at`, and from where the prop is then', async () => {
    const { timeline, ball } = await mountTimeline(
      BALL +
        tween('duration="1s" to="x: 100"') +
        tween('at="previous + 500ms" duration="1s" to="x: +=50"') +
        tween('at="with-previous" duration="500" from="y: 10" to="y: -=4"') +
        tween('at="part-2 - 1s" duration="1s" to="x: 0"') +
        '<scene-cue at="0:05" name="part-2"></scene-cue>',
    );
    expect(timeline.duration).to.equal(5000);
    expect(
      sample(timeline, [4500, 500, 1200, 2000, 3000, 0, 9000], () => `${ball.x} ${ball.y}`),
    ).to.deep.equal(['75 6', '50 10', '100 10', '125 6', '150 6', '0 10', '0 6']);
    await timeline.seek(500);
    ball.setAttribute('x', 40);
    await ball.closest('scene-player').settled();
    expect([ball.x, ball.getProps({ authored: true }).x]).to.deep.equal([70, 40]);
    await timeline.seek('part-2 - 500');
    expect(timeline.currentTime).to.equal(4500);
  });

  it('stagger what a selector matches, also after the page has changed', async () => {
    const word = '<scene-rect class="word"></scene-rect>';
    const { player, timeline } = await mountTimeline(
      word.repeat(3) + tween('stagger="100" duration="200" from="opacity: 0"', '.word'),
    );
    const opacities = () => [...timeline.querySelectorAll('scene-rect')].map(({ opacity }) => opacity);
    await timeline.seek(200);
    expect([timeline.duration, opacities()]).to.deep.equal([400, [1, 0.5, 0]]);
    timeline.firstChild.className = '';
    await player.settled();
    expect([timeline.duration, opacities()]).to.deep.equal([300, [1, 1, 0.5]]);
    timeline.lastChild.remove();
    await player.settled();
    expect([timeline.duration, opacities()]).to.deep.equal([0, [1, 1, 1]]);
  });

  it('show a clip for its span, with time counted from its start', async () => {
    const clip = (attributes, inside = '') => `<scene-clip ${attributes}>${inside}</scene-clip>`;
    const { timeline, ball } = await mountTimeline(
      clip('at="1s" duration="1s"') +
        clip('', BALL + tween('at="500" duration="500" to="x: 100"')) +
        clip('') +
        '<scene-cue at="4s"></scene-cue>',
    );
    const shown = () =>
      [...timeline.querySelectorAll('scene-clip')].map(({ visible }) => +visible).join('') + ball.x;
    expect(sample(timeline, [2750, 999, 1000, 2000, 3000, 4000], shown)).to.deep.equal([
      '01050',
      '0000',
      '1000',
      '0100',
      '001100',
      '001100',
    ]);
  });

  it('let an inner timeline loop in a clip', async () => {
    const inner = `<scene-timeline loop>${BALL}${tween('duration="1s" to="x: 100"')}</scene-timeline>`;
    const { timeline, ball } = await mountTimeline(`<scene-clip at="1s" duration="5s">${inner}</scene-clip>`);
    expect(sample(timeline, [3250, 0, 1500], () => ball.x)).to.deep.equal([25, 0, 50]);
  });

  it('switch words half way, and follow a path', async () => {
    const { timeline, ball } = await mountTimeline(
      `${BALL}<scene-text id="words" text="a"></scene-text>${tween('duration="1s" to="text: b"', 'words')}${tween('at="0" duration="1s" path="M0 0H50V50" orient')}`,
    );
    const read = () => [timeline.children[1].text, ...[ball.x, ball.y, ball.rotation].map(Math.round)];
    expect(sample(timeline, [750, 250], read)).to.deep.equal([
      ['b', 50, 25, 90],
      ['a', 25, 0, 0],
    ]);
  });

  it('give their words in the language of the player', async () => {
    const strings = '<scene-strings lang="es" src=\'data:application/json,{"Two": "Dos"}\'></scene-strings>';
    const { player, timeline } = await mountTimeline(
      `${strings}<scene-text id="words" text="One"></scene-text>${tween('to="text: Two"', 'words')}`,
    );
    await timeline.seek(400);
    player.lang = 'es';
    await player.settled();
    expect(player.getObject('words').text).to.equal('Dos');
  });

  for (const where of ['scene-timeline', 'scene-group'])
    it(`blend filters, paths and the drawn part of a line, in a <${where}>`, async () => {
      const second = (attributes) =>
        `<scene-tween at="0" duration="1s" ${attributes}></scene-tween>`.replace(
          where === 'scene-group' ? 'at="0"' : '$^',
          '',
        );
      const player = await mount(
        `<${where} autoplay>
          <scene-rect width="20" height="20" fill="red">${second('to="filters: brightness(0)"')}</scene-rect>
          <scene-svg-path fill="blue" data="M30 0H50V20H30Z">${second('to="data: M30 0H90V40H30Z"')}</scene-svg-path>
          <scene-svg-path fill="lime" data="M100 0H140V40H100Z">${second('to="data: M140 60a20 20 0 0 0 40 0a20 20 0 0 0-40 0"')}</scene-svg-path>
          <scene-animated-svg-path path="M0 90H200" line-cap="butt">${second('from="progress: 0" to="progress: 1"')}</scene-animated-svg-path>
        </${where}>`,
        'paused',
      );
      await player.advance(500);
      (await stage(player)).expect({
        '10 10': '#800000',
        '68 28': 'blue',
        '72 10': 'white',
        '140 40': 'lime',
        '95 90': 'black',
        '105 90': 'white',
      });
      expectBox(player.querySelector('[fill=lime]').getBounds(), [120, 20, 40, 40], 1);
    });

  it('aim a camera at a point, and at an object as it moves', async () => {
    const { player, timeline, ball } = await mountTimeline(
      `<scene-camera id="view">${BALL}</scene-camera>` +
        tween('duration="1s" to="zoom: 2; look-at: ball"', 'view') +
        tween('duration="1s" to="x: 500"') +
        tween('duration="1s" to="roll: 90; look-at: 490 10"', 'view'),
    );
    expectBox(ball.getBounds(), [0, 0, 20, 20]);
    await timeline.seek(1500);
    expectBox(ball.getBounds(), [80, 30, 40, 40]);
    await timeline.seek(3000);
    (await stage(player)).expect({ '100 90': 'red', '100 50': 'white' });
  });

  it('jump for reduced motion but keep their time, unless they are essential', async () => {
    await reduceMotion();
    const { timeline, ball } = await mountTimeline(
      BALL +
        tween('at="1s" duration="1s" to="x: 100"') +
        tween('at="1s" duration="1s" to="y: 100" essential'),
    );
    expect(sample(timeline, [500, 1250], () => [ball.x, ball.y])).to.deep.equal([
      [0, 0],
      [100, 25],
    ]);
    expect(timeline.duration).to.equal(2000);
  });

  it('leave a tween with a trigger to the clock, and one that is moved out', async () => {
    const { player, timeline, ball } = await mountTimeline(
      BALL + tween('trigger="manual" duration="100" to="y: 10"') + tween('duration="1s" to="x: 100"'),
    );
    timeline.children[1].play();
    await player.advance(500);
    expect([ball.x, ball.y, timeline.duration]).to.deep.equal([0, 10, 1000]);
    player.append(timeline.lastChild);
    await player.advance(500);
    expect([ball.x, timeline.duration]).to.deep.equal([50, 0]);
  });

  it('are the same as a fresh timeline after any changes of the page', async () => {
    const { player, timeline } = await mountTimeline('');
    const fresh = await mount('', 'paused');
    const makers = [
      (n) => `<scene-rect class="dot" x="${n}"></scene-rect>`,
      (n) => `<scene-clip at="${n * 10}" duration="900"></scene-clip>`,
      (n) => tween(`duration="${n * 10}" stagger="50" to="x: +=${n}"`, '.dot'),
      (n) => tween(`at="${n * 5}" from="y: ${n}"`, '.dot'),
    ];
    const read = (root) => [
      root.duration,
      ...[...root.querySelectorAll('scene-rect, scene-clip')].map(({ x, y, visible }) => [x, y, visible]),
    ];
    const change = fc.tuple(fc.nat(6), fc.nat(99), fc.nat(99));
    await fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 6, maxLength: 14 }), async (changes) => {
        timeline.innerHTML = '<scene-rect class="dot"></scene-rect>';
        for (const [kind, a, b] of changes) {
          const all = [...timeline.querySelectorAll('*')].slice(1);
          const holders = [timeline, ...timeline.querySelectorAll('scene-clip')];
          const [picked, holder] = [all[a % all.length], holders[b % holders.length]];
          if (kind < 4) holder.insertAdjacentHTML('beforeend', makers[kind](a));
          else if (kind === 4) picked?.remove();
          else if (kind === 5 && picked && !picked.contains(holder)) holder.append(picked);
          else await timeline.seek(a * 10);
        }
        fresh.innerHTML = timeline.outerHTML;
        await player.settled();
        await Promise.all([timeline.seek(600), fresh.firstChild.seek(600)]);
        expect(read(timeline)).to.deep.equal(read(fresh.firstChild));
      }),
      { seed: 18, numRuns: 20 },
    );
  });

  it('report a mistake by name, and play the rest', async () => {
    const player = await mount('', 'paused');
    for (const [markup, code, ...parts] of [
      [tween('to="x: 1"', '.nobody'), 'missing-reference', '".nobody"'],
      [tween('to="x: 1"', '[['), 'missing-reference', '"[["'],
      [
        `<scene-cue name="quiz"></scene-cue>${tween('at="quizz + 1s" to="x: 1"')}`,
        'missing-reference',
        'at="quizz + 1s"',
        'Did you mean "quiz"',
      ],
      [
        tween(`keyframes='[{"offset": 0.6, "x": 1}, {"offset": 0.2, "x": 2}]'`),
        'bad-value',
        'keyframe 2',
        'out of order',
      ],
      [tween(`keyframes='{"x": 1}'`), 'bad-value', 'not a list'],
      [tween('to="x: abc"'), 'bad-value', '<scene-tween>', 'x="abc" is not a number'],
      ['<scene-audio at="2s"></scene-audio>', 'bad-value', '<scene-clip at>'],
      [
        '<scene-clip duration="1s"><scene-cue at="5s"></scene-cue></scene-clip>',
        'bad-value',
        'ends at 1000 ms',
      ],
      [tween('to="opacty: 0"'), 'bad-value', 'Did you mean "opacity"'],
      ['<scene-cue name="a" at="a + 1s"></scene-cue>', 'bad-value', 'circle'],
      ['<scene-camera look-at="nobody"></scene-camera>', 'missing-reference', '"nobody"'],
    ]) {
      player.innerHTML = `<scene-timeline>${BALL}${markup}${tween('at="0" duration="1s" to="y: 10"')}</scene-timeline>`;
      await player.firstChild.seek(500);
      expectFault(code, ...parts);
      expect(player.getObject('ball').y, markup).to.equal(5);
    }
    expect((await rejection(player.firstChild.seek('nowhere'))).message).to.include('"nowhere"');
    player.innerHTML = `<scene-clip></scene-clip>${BALL}${tween('at="1s" to="x: 1"')}`;
    await player.settled();
    expect(
      takeFaults().map(({ message }) =>
        /nowhere|inside a <scene-timeline>|need a <scene-timeline>/.test(message),
      ),
    ).to.deep.equal([true, true, true]);
  });
});
