import fc from 'fast-check';
import '../../timeline.js';
import {
  accessibilityTree,
  announced,
  countCalls,
  delay,
  expect,
  expectBox,
  expectFault,
  frame,
  mount,
  record,
  stage,
  takeFaults,
} from '../../../test/support/index.js';
import {
  HANDS,
  KINDS,
  choices,
  control,
  controlsOf,
  mountLesson,
  nameOf,
  namesIn,
  question,
} from '../../../test/support/lesson.js';

const { press: click } = HANDS.mouse;
const step = (attributes, inside = '') => `<scene-step ${attributes}>${inside}</scene-step>`;
const SOUND = '/stories/assets/activities/done.mp3';
const answer = (element, response) => Object.assign(element, { response }).check();

describe('<scene-lesson>', () => {
  it('grades in points by the last checks, and finishes on its result screen', async () => {
    const { player, lesson, questions } = await mountLesson(
      [
        step('name="intro"', 'Hello'),
        KINDS.choice.markup,
        KINDS.blanks.markup.replace('ask', 'points="4" ask'),
        KINDS.text.markup,
      ],
      'pass="50%"',
    );
    const events = record(player, 'scene-step-change', 'scene-activity-finish');
    expect([lesson.step, namesIn(player)]).to.deep.equal(['intro', ['Next']]);
    answer(questions[0], ['cat']);
    answer(questions[0], ['ship']);
    answer(questions[1], ['cat', 'rug']);
    questions[1].response = ['cat', 'mat'];
    expect(lesson.result).to.include({ raw: 3, max: 6, scaled: 0.5, isComplete: false });
    expect(lesson.result.questions[1]).to.deep.include({ score: 0.5, points: 4, response: ['cat', 'rug'] });
    // Next checks the blanks as they now are.
    for (const name of ['Next', 'Back', 'Next', 'Next', 'Next', 'Next']) await click(player, name);
    expect(events.map(({ detail }) => detail.step ?? detail.result.raw)).to.deep.equal([
      '2',
      'intro',
      '2',
      '3',
      '4',
      'result',
      5,
    ]);
    await player.settled();
    expect(announced(player)).to.equal('Your result. Well done, you passed! Points: 5 of 6 Pass mark: 50%');
    expect(player.score).to.include({ raw: 0, max: 3 });
    await click(player, 'Word: not answered');
    expect(lesson.step).to.equal('4');
    lesson.step = 'result';
    await click(player, 'Start again');
    await player.settled();
    expect([lesson.step, lesson.result.raw, lesson.result.isComplete, questions[0].response]).to.deep.equal([
      'intro',
      0,
      false,
      [],
    ]);
  });

  it('draws, plays and speaks only the open step', async () => {
    const inside = (
      name,
    ) => `<scene-rect id="${name}" width="50" height="50" fill="${name}"><scene-tween to="x: 100" duration="100"></scene-tween></scene-rect>
      <scene-text y="60">${name} words</scene-text><scene-audio src="${SOUND}" autoplay></scene-audio><scene-timer y="100" running></scene-timer>`;
    const { player, lesson } = await mountLesson([inside('red'), inside('blue')], '', 'muted');
    const ends = record(player, 'scene-ended');
    const [first, second] = player.querySelectorAll('scene-audio');
    const words = async () => (await accessibilityTree()).filter((line) => /^text \w+ words/.test(line));
    await player.advance(3000);
    expect([player.getObject('blue').x, ends.map(({ target }) => target), await words()]).to.deep.equal([
      0,
      [first],
      ['text red words'],
    ]);
    expect(
      [...player.querySelectorAll('scene-timer')].map(({ remaining = 60 }) => Math.round(remaining)),
    ).to.deep.equal([57, 60]);
    (await stage(player)).expect({ '120 20': 'red', '20 20': 'white' });
    lesson.next();
    await player.advance(3000);
    (await stage(player)).expect({ '120 20': 'blue' });
    expect([ends.at(-1).target, await words()]).to.deep.equal([second, ['text blue words']]);
    lesson.previous();
    await player.advance(100);
    lesson.next();
    await player.advance(3000);
    expect(ends.map(({ target }) => target)).to.deep.equal([first, second, second]);
  });

  it('resumes in the middle of a sentence', async () => {
    const steps = [
      '',
      `<scene-audio id="voice" src="${SOUND}" autoplay></scene-audio>${KINDS.text.markup.replace('ask', `id="q" audio="${SOUND}" ask`)}`,
    ];
    const { player, lesson } = await mountLesson(steps, '', 'muted');
    lesson.next();
    await player.advance(400);
    const { player: twin } = await mountLesson(steps, '', 'muted');
    await twin.setState(player.getState());
    await twin.advance(100);
    const { voice, q } = twin.getState().kept;
    expect([voice.elapsed, q.elapsed]).to.deep.equal([500, 500]);
  });

  it('branches, and counts only the way that is taken', async () => {
    const { player, lesson, questions } = await mountLesson([
      step('name="fork"', question('', choices('left:goto="left"', 'right:goto="right"'))),
      step('name="left" goto="end"', KINDS.text.markup),
      step('name="right"', KINDS.number.markup.replace('ask', 'points="3" ask')),
      step('name="end"'),
    ]);
    await click(player, 'Next');
    expect([lesson.step, announced(player)]).to.deep.equal(['fork', 'Give an answer first.']);
    for (const name of ['left', 'Next', 'Next']) await click(player, name);
    expect([lesson.step, lesson.result.max]).to.deep.equal(['end', 1]);
    for (const name of ['Back', 'Back', 'right', 'Next']) await click(player, name);
    answer(questions[2], '3,5');
    expect([lesson.step, lesson.result.raw, lesson.result.max]).to.deep.equal(['right', 3, 3]);
    lesson.goTo('rihgt');
    await player.settled();
    expectFault('missing-reference', '"rihgt"');
  });

  it('counts its steps without a branch that has led back', async () => {
    const { player } = await mountLesson([
      step('name="fork"', question('', choices('again:goto="detour"', 'on:goto="end"'))),
      step('name="detour" goto="fork"'),
      step('name="end"'),
    ]);
    const places = [];
    for (const name of ['again', 'Next', 'Next', 'on', 'Next']) {
      await click(player, name);
      if (name === 'Next') places.push(/Step \d of \d/.exec(announced(player))[0]);
    }
    expect(places).to.deep.equal(['Step 2 of 3', 'Step 1 of 3', 'Step 2 of 2']);
  });

  it('draws a pool by its seed, and keeps the steps that ask nothing', async () => {
    const pool = Array.from({ length: 8 }, (_, i) => step(`name="q${i}"`, KINDS.text.markup));
    const { player, lesson } = await mountLesson([step('name="intro"'), ...pool], 'pick="3"');
    async function walk(seed) {
      player.seed = seed;
      await player.reset();
      const names = [];
      for (; lesson.step !== 'result'; lesson.next()) names.push(lesson.step);
      expect([names.length, names[0], lesson.result.max]).to.deep.equal([4, 'intro', 3]);
      return names.join();
    }
    const [first, other, again] = [await walk(1), await walk(2), await walk(1)];
    expect([first === again, first === other]).to.deep.equal([true, false]);
  });

  it('is the same as its twin from any cut', async function () {
    this.timeout(90_000);
    const steps = Object.values(KINDS).map(({ markup }) =>
      markup.replace('<scene-question', '$& shuffle tries="3"'),
    );
    const [one, two] = [await mountLesson(steps, 'pick="8"'), await mountLesson(steps, 'pick="8"')];
    const act = ({ player, lesson }, pick) => {
      lesson.getBounds();
      const all = controlsOf(player).filter((each) => !/Start again|Back/.test(nameOf(each)));
      const target = all[pick % all.length];
      if (target?.type === 'text' && !target.readOnly)
        Object.assign(target, { value: ['cat', '3.5', 'mat'][pick % 3] }).dispatchEvent(new Event('input'));
      else target?.click();
    };
    const seen = async ({ player, lesson, questions }) => (
      await player.settled(),
      [lesson.step, lesson.result, questions.map(({ response }) => response), namesIn(player), player.score]
    );
    const picks = fc.array(fc.nat(1000), { minLength: 25, maxLength: 45 });
    for (const [i, [before, after]] of fc
      .sample(fc.tuple(picks, picks), { seed: 17, numRuns: 4 })
      .entries()) {
      [one.player.seed, two.player.seed] = [i, 'other'];
      await Promise.all([one.player.reset(), two.player.reset()]);
      for (const pick of before) act(one, pick);
      // What is only picked up is not saved.
      one.lesson.next();
      await two.player.setState(JSON.stringify(one.player.getState()));
      expect(await seen(two)).to.deep.equal(await seen(one));
      for (const pick of after) for (const each of [one, two]) act(each, pick);
      expect(await seen(two)).to.deep.equal(await seen(one));
      expect((await stage(two.player)).differences(await stage(one.player), 40)).to.be.below(20);
    }
  });

  it('opens the work of an earlier edition, and reports what no longer fits', async () => {
    const named = (id, markup) => step(`name="${id}"`, markup.replace('<scene-question', `$& id="q${id}"`));
    const old = await mountLesson([
      named('a', KINDS.choice.markup),
      named('b', KINDS.several.markup),
      step('name="c"'),
    ]);
    answer(old.questions[0], ['ship']);
    old.questions[1].response = ['a', 'b'];
    old.lesson.next();
    old.lesson.next();
    const { player, lesson, questions } = await mountLesson([
      named('a', KINDS.choice.markup),
      named('b', KINDS.several.markup.replace('>b<', '>x<')),
    ]);
    await player.setState(old.player.getState());
    expectFault('missing-reference', 'no step "c"');
    expect([lesson.step, lesson.result.raw, questions[1].response]).to.deep.equal(['b', 1, ['a']]);
    const state = player.getState();
    state.kept.qa.score = 7;
    await player.setState(state);
    expect([takeFaults().length, lesson.result.raw]).to.deep.equal([1, 0]);
  });

  it('works as a template, which toJSON gives', async () => {
    const { player: source } = await mountLesson(Object.values(KINDS).map(({ markup }) => markup));
    const player = await mount('', 'width="360" height="520" paused');
    await player.load(JSON.parse(JSON.stringify(source.toJSON({ authored: true }))));
    const lesson = player.shadowRoot.querySelector('scene-lesson');
    await click(player, 'ship');
    await click(player, 'Check');
    await click(player, 'Next');
    const state = player.getState();
    await player.reset();
    await player.setState(state);
    const again = player.shadowRoot.querySelector('scene-lesson');
    expect([again === lesson, again.step, again.result.raw]).to.deep.equal([
      false,
      again.children[1].objectName,
      1,
    ]);
    again
      .querySelectorAll('scene-question')
      .forEach((element, i) => answer(element, Object.values(KINDS)[i].right));
    expect(again.result.raw).to.equal(10);
  });

  it('leaves the question of an old template alone', async () => {
    const player = await mount('');
    await player.load({ objects: { q: { type: 'question', text: 'Old' } }, 'scene-objects': [['q']] });
    expect(player.getObject('q')).to.be.null;
  });

  it('follows its theme, the page and CSS properties', async () => {
    const { player, lesson } = await mountLesson([KINDS.choice.markup], '', 'background="transparent"');
    const { x, y } = (await control(player, 'Check')).getBoundingClientRect();
    const button = `${x + 8} ${y + 24}`;
    (await stage(player)).expect({ '5 5': '#f4f6fb', [button]: '#3558d4' });
    player.style.colorScheme = 'dark';
    (await stage(player)).expect({ '5 5': '#14162b', [button]: '#93a9ff' });
    lesson.theme = 'playful light';
    (await stage(player)).expect({ '5 5': '#fff5dc' });
    player.style.setProperty('--scene-page', 'lime');
    (await stage(player)).expect({ '5 5': 'lime' });
  });

  it("keeps clear of a step's objects, and stacks them on a phone", async () => {
    const objects =
      '<scene-text id="words" x="40" y="20" width="880">Look at this picture, and then answer.</scene-text><scene-rect id="picture" x="40" y="80" width="400" height="360" fill="red"></scene-rect>';
    const {
      player,
      questions: [element],
    } = await mountLesson(
      [objects + KINDS.choice.markup],
      '',
      'width="960" height="540" style="width: 768px"',
    );
    const [words, picture] = ['words', 'picture'].map((name) => player.getObject(name));
    expectBox(picture.getBounds(), [40, 80, 400, 360]);
    expect(element.getBounds().x).to.be.above(440);
    player.style.width = '360px';
    await player.settled();
    await player.settled();
    expect(player.offsetHeight).to.be.within(440, 640);
    const [text, figure, block] = [words, picture, element].map((object) => object.getBounds());
    expect([
      text.y + text.height <= figure.y,
      figure.y + figure.height <= block.y,
      text.x + text.width <= 960,
    ]).to.deep.equal([true, true, true]);
    expect(((words.fontSize * text.width) / words.width) * 0.375).to.be.at.least(16);
    expect(player.getState().objects).to.deep.equal({});
    player.style.width = '768px';
    await player.settled();
    expect([player.height, words.fontSize]).to.deep.equal([540, 26]);
    expectBox(picture.getBounds(), [40, 80, 400, 360]);
  });

  it('keeps near hotspots, labels and moving objects usable on a phone', async () => {
    const wide = '<scene-rect width="960" height="400" fill="white"></scene-rect>';
    const spots = choices(
      ':value="a" x="200" y="200" width="60" height="60" correct',
      ':value="b" x="200" y="270" width="60" height="60"',
    );
    const targets = [150, 220]
      .map((y) => `<scene-target name="t${y}" x="400" y="${y}"></scene-target>`)
      .join('');
    const ball =
      '<scene-circle id="ball" x="100" y="200" radius="40"><scene-tween to="x: 800" duration="100"></scene-tween></scene-circle>';
    const { player, lesson, questions } = await mountLesson(
      [
        wide + question('', spots),
        wide + question('ask="match"', targets + choices('one:goes-in="t150"')),
        ball,
      ],
      '',
      'width="960" height="540" style="width: 360px"',
    );
    for (const name of ['a', 'Next', 'one', 't150']) await click(player, name);
    const [upper, lower] = [await control(player, 't150'), await control(player, 't220')].map((each) =>
      each.getBoundingClientRect(),
    );
    expect([questions[1].response, upper.bottom <= lower.top + 4]).to.deep.equal([{ one: 't150' }, true]);
    await click(player, 'Next');
    await player.advance(200);
    const { x, width } = player.getObject('ball').getBounds();
    expect([lesson.result.raw, x > 600, x + width <= 960]).to.deep.equal([2, true, true]);
  });

  it('starts again by itself where the player has another lesson', async () => {
    const one = `<scene-lesson width="300">${step('', KINDS.text.markup)}</scene-lesson>`;
    const player = await mount(
      one + one.replace('width', 'x="300" width'),
      'width="600" height="400" paused',
    );
    const [first, second] = player.children;
    for (const element of player.querySelectorAll('scene-question')) answer(element, 'color');
    const ends = record(first, 'scene-lesson-end');
    first.next();
    await click(player, 'Start again');
    expect([ends[0].detail.result.raw, first.result.raw, first.step, second.result.raw]).to.deep.equal([
      1,
      0,
      '1',
      1,
    ]);
  });

  it('rests when nothing happens, and releases everything on removal', async () => {
    const player = await mount('', 'width="360" height="520"');
    const { gl } = player.app.renderer;
    async function visit() {
      player.innerHTML = `<scene-lesson>${step('', KINDS.match.markup)}${step('', KINDS.bank.markup)}</scene-lesson>`;
      await player.settled();
      player.firstChild.next();
      await player.settled();
      await frame();
      expect(await countCalls(window, 'requestAnimationFrame', () => delay(80))).to.equal(0);
      player.innerHTML = '';
      await player.settled();
    }
    await visit();
    let deleted;
    const made = await countCalls(
      gl,
      'createTexture',
      async () => (deleted = await countCalls(gl, 'deleteTexture', visit)),
    );
    expect([made > 0, made - deleted, namesIn(player)]).to.deep.equal([true, 0, []]);
  });
});

describe('the words of a step', () => {
  it('leave the same room for an object whether or not it has an entrance', async () => {
    const pictureOf = async (tracks) => {
      const step = `<scene-step heading="Up">Words<scene-rect id="a" x="40" y="40" width="200" height="200"></scene-rect>
        <scene-timeline>${tracks}</scene-timeline></scene-step>`;
      const player = await mount(`<scene-lesson>${step}</scene-lesson>`, 'width="640" height="400" paused');
      await player.querySelector('scene-timeline').seek(500);
      return stage(player);
    };
    const entrance =
      '<scene-tween target="a" at="100" from="scale: 0; y: +=200" duration="400"></scene-tween>';
    expect((await pictureOf(entrance)).differences(await pictureOf(''))).to.equal(0);
  });
});
