import { sendKeys } from '@web/test-runner-commands';
import {
  accessibilityTree,
  announced,
  create,
  expect,
  expectBox,
  expectFault,
  mount,
  mouse,
  press,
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
  focusedIn,
  mountLesson,
  nameOf,
  namesIn,
  question,
} from '../../../test/support/lesson.js';

const type = (text) => sendKeys({ type: text });

/** How a learner answers each kind rightly. */
const PLAYS = {
  choice: (use) => use.press('ship'),
  several: async (use) => (await use.press('a'), use.press('c')),
  text: async (use) => (await use.focus('Word'), type('color')),
  number: async (use) => (await use.focus('Half of 7'), type('7/2')),
  blanks: async (use) => (await use.focus('Blank 1'), await type('cat'), await press('Enter'), type('mat')),
  bank: async (use) => (await use.move('mat', 'Blank 2'), use.move('cat', 'Blank 1')),
  mark: async (use) => (await use.press('cat'), use.press('dog')),
  async order(use, element) {
    for (const [i, value] of KINDS.order.right.entries())
      if (element.response[i] !== value) await use.move(value, element.response[i]);
  },
  match: async (use) => (await use.move('plum', 'fruit'), use.move('leek', 'veg')),
  async pairs(use, element) {
    const places = [...element.children].map((card) => card.getBounds());
    const numberOf = (box) =>
      1 +
      places.filter(
        ({ x, y }) =>
          y < box.y - 1 || (Math.abs(y - box.y) < 1 && (use.isReversed ? x > box.x + 1 : x < box.x - 1)),
      ).length;
    for (const box of places) await use.press(`Card ${numberOf(box)}`);
  },
};

describe('each kind of question', () => {
  for (const [hand, dir] of [...Object.keys(HANDS).map((name) => [name, 'ltr']), ['mouse', 'rtl']])
    it(`is answered by ${hand}, ${dir}`, async function () {
      this.timeout(90_000);
      const { player, lesson, questions } = await mountLesson(
        Object.values(KINDS).map(({ markup }) => markup),
        '',
        `dir="${dir}"`,
      );
      const use = {
        isReversed: dir === 'rtl',
        press: (name) => HANDS[hand].press(player, name),
        move: (from, to) => HANDS[hand].move(player, from, to),
        focus: async (name) => (await use.press(name), press('Backspace')),
      };
      for (const [i, [kind, { right }]] of Object.entries(KINDS).entries()) {
        await player.settled();
        await PLAYS[kind](use, questions[i]);
        expect(questions[i].response, kind).to.deep.equal(right);
        if (kind !== 'pairs') await use.press('Check');
        expect(announced(player), kind).to.equal('Correct!');
        await use.press('Next');
      }
      expect(lesson.result).to.include({ raw: 10, max: 10, isComplete: true, isPassed: true });
    });

  it('has targets of 44 CSS pixels and text of 16 on a phone, also with its keyboard open', async () => {
    const { player, lesson, questions } = await mountLesson(Object.values(KINDS).map(({ markup }) => markup));
    for (const [width, height, style] of [
      [1920, 1080, 'width: 360px'],
      [400, 640, 'width: 360px; height: 260px'],
    ]) {
      Object.assign(player, { width, height }).style.cssText = style;
      for (const name of [...questions.keys()].map((i) => String(i + 1)).concat('result')) {
        lesson.goTo(name);
        await player.settled();
        const frame = player.getBoundingClientRect();
        for (const each of controlsOf(player)) {
          const box = each.getBoundingClientRect();
          const zoom = box.height / each.offsetHeight;
          expect(Math.min(box.width, box.height), nameOf(each)).to.be.at.least(43.9);
          expect(parseFloat(getComputedStyle(each).fontSize) * zoom, nameOf(each)).to.be.at.least(15.8);
          expect([box.left >= frame.left - 1, box.right <= frame.right + 1], nameOf(each)).to.deep.equal([
            true,
            true,
          ]);
        }
      }
    }
  });

  it('shows its answer, which closes it and earns nothing', async () => {
    const { player, lesson, questions } = await mountLesson(Object.values(KINDS).map(({ markup }) => markup));
    const told = [];
    for (const [i, { right }] of Object.values(KINDS).entries()) {
      await player.settled();
      questions[i].showAnswer();
      told.push(announced(player));
      questions[i].response = right;
      expect(questions[i].check().score).to.equal(0);
      lesson.next();
    }
    expect(told.slice(0, 9).map((text) => text.replace('The answer: ', ''))).to.deep.equal([
      'ship.',
      'a, c.',
      'colour.',
      '3.5.',
      'cat, mat.',
      'cat, mat.',
      'dog, cat.',
      'one, two, three.',
      'fruit: plum; veg: leek.',
    ]);
    expect(lesson.result).to.include({ raw: 0, scaled: 0, isPassed: false });
  });
});

describe('a question', () => {
  const { press: click, move } = HANDS.mouse;
  const ALONE = 'width="500" height="400" paused';

  it('counts tries, tells its feedback and its hint, and closes', async () => {
    const markup = question(
      'id="q" prompt="Which?" tries="2" hint="Hush" feedback="It sails."',
      choices('ship:correct', 'cat:feedback="Listen."'),
    );
    const player = await mount(markup, ALONE);
    const [element, answers] = [player.firstChild, record(player, 'scene-answer')];
    await click(player, 'Check');
    expect([announced(player), answers.length]).to.deep.equal(['Give an answer first.', 0]);
    await click(player, 'Hint');
    expect(announced(player)).to.equal('Hush');
    await click(player, 'cat');
    await click(player, 'Check');
    expect(announced(player)).to.equal('Not quite. Listen. Tries left: 1');
    expect(nameOf(focusedIn(document))).to.equal('Try again');
    await click(player, 'Try again');
    expect(element.response).to.deep.equal([]);
    element.response = 'cat';
    expect(element.check()).to.deep.equal({ isCorrect: false, score: 0, triesLeft: 0 });
    await click(player, 'ship');
    expect([element.response, namesIn(player)]).to.deep.equal([['cat'], ['ship', 'cat', 'Show answer']]);
    expect((await control(player, 'ship')).checked).to.be.false;
    expect(answers.map(({ detail }) => [detail.name, detail.response, detail.score.raw])).to.deep.equal(
      Array(2).fill(['q', ['cat'], 0]),
    );
    element.reset();
    element.response = ['ship'];
    expect(element.check()).to.deep.equal({ isCorrect: true, score: 1, triesLeft: 1 });
    expect(announced(player)).to.equal('Correct! It sails.');
  });

  it('keeps what was right for another try, and takes a card back that is dragged away', async () => {
    const {
      player,
      questions: [element],
    } = await mountLesson([KINDS.match.markup]);
    element.response = { plum: 'fruit', leek: 'fruit' };
    expect(element.check()).to.include({ score: 0.5, triesLeft: Infinity });
    await click(player, 'Try again');
    expect(element.response).to.deep.equal({ plum: 'fruit' });
    await move(player, /^plum/, 'Next');
    expect(element.response).to.deep.equal({});
  });

  it('moves a picked row with the arrow keys, and lets go on Escape', async () => {
    const {
      player,
      questions: [element],
    } = await mountLesson([KINDS.order.markup]);
    element.response = ['three', 'one', 'two'];
    await player.settled();
    element.focus();
    await press('Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown');
    expect(announced(player)).to.equal('three is number 3 of 3.');
    await press('Escape', 'ArrowUp');
    expect([element.response, nameOf(focusedIn(document))]).to.deep.equal([KINDS.order.right, 'two']);
  });

  it('moves among memory cards by the arrow keys, and lets Tab pass a pair that is found', async () => {
    const { player, questions } = await mountLesson([KINDS.pairs.markup]);
    (await control(player, 'Card 1')).focus();
    await press('ArrowRight');
    await press('ArrowDown');
    expect(nameOf(focusedIn(document))).to.equal('Card 4');
    for (const card of [...questions[0].children].slice(0, 2)) card.click();
    await player.settled();
    expect(controlsOf(player).filter(({ tabIndex }) => tabIndex < 0)).to.have.length(2);
  });

  it('turns two cards that are no pair back, also after a resume', async () => {
    const {
      player,
      questions: [element],
    } = await mountLesson([KINDS.pairs.markup]);
    element.children[0].click();
    element.children[2].click();
    const state = player.getState();
    await player.reset();
    await player.setState(state);
    expect(namesIn(player)).to.include.members(['1', '2']);
    await player.advance(1300);
    expect(namesIn(player).slice(0, 4)).to.deep.equal(['Card 1', 'Card 2', 'Card 3', 'Card 4']);
  });

  it('is radios or checkboxes to a screen reader, each named once', async () => {
    const inner = '<scene-choice correct><scene-text>ship</scene-text></scene-choice>';
    const { player, lesson } = await mountLesson([
      question('prompt="Which?"', inner + choices('cat')),
      KINDS.several.markup,
    ]);
    const lines = async () =>
      (await player.advance(0), await accessibilityTree()).filter((line) => /ship|cat| [abc]$/.test(line));
    expect(await lines()).to.deep.equal(['radio ship', 'radio cat']);
    lesson.next();
    expect(await lines()).to.deep.equal(['checkbox a', 'checkbox b', 'checkbox c']);
  });

  it('is in pictures of the stage, with the objects of its choices on their cards', async () => {
    const player = await mount(
      question(
        'prompt="Which?"',
        `<scene-choice correct label="Dot"><scene-circle radius="20" fill="red"></scene-circle></scene-choice>${choices('b')}`,
      ),
      ALONE,
    );
    const card = player.querySelector('scene-choice').getBounds();
    const dot = (await stage(player)).boxOf(([red, green]) => red > 250 && green < 5);
    expect(dot.x + dot.width / 2).to.be.closeTo(card.x + card.width / 2, 2);
    expect(dot.y).to.be.within(card.y, card.y + card.height - 38);
    await mouse.click(player, dot.x + 20, dot.y + 20);
    player.firstChild.check();
    (await stage(player)).expect({ [`${card.x + card.width / 2} ${card.y + 0.5}`]: '#0f7547' }, 60);
  });

  it('leaves a choice where it is put, and knows it by its own ink', async () => {
    const spot = (name, x, more = '') =>
      `<scene-choice x="${x}" y="300" value="${name}" ${more}><scene-circle radius="60" fill="${name}"></scene-circle></scene-choice>`;
    const player = await mount(
      question('prompt="Which?"', spot('red', 200, 'correct') + spot('blue', 290)),
      ALONE,
    );
    expectBox(player.querySelector('scene-choice').getBounds(), [140, 240, 120, 120], 1);
    (await stage(player)).expect({ '150 300': 'red', '340 300': 'blue' });
    const clicks = record(player.querySelector('scene-choice'), 'click');
    // In the box of the blue one, which is on top.
    await mouse.click(player, 232, 262);
    expect([player.firstChild.response, clicks.length]).to.deep.equal([['red'], 1]);
  });

  it('wraps long words and scrolls eight choices, and its pictures follow', async () => {
    const long = 'Pneumonoultramicroscopicsilicovolcanoconiosis';
    const texts = Array.from({ length: 8 }, (_, i) => `${long}${i}:${i === 7 ? 'correct' : ''}`);
    const {
      player,
      questions: [element],
    } = await mountLesson([question(`prompt="${`${long} `.repeat(4)}"`, choices(...texts))]);
    await click(player, `${long}7`);
    await player.settled();
    const { x, y, width, height } = element.lastChild.getBounds();
    expect([x > 0, x + width < 360, y > 0, y + height < 450]).to.deep.equal([true, true, true, true]);
    expect(element.check().isCorrect).to.be.true;
  });

  it('stands below a wide scene on a phone', async () => {
    const markup = `<scene-rect width="960" height="540"></scene-rect>${KINDS.choice.markup.replace('prompt', 'x="500" y="60" prompt')}`;
    const player = await mount(markup, 'width="960" height="540" style="width: 360px"');
    await click(player, 'ship');
    const { x, y, width } = player.lastChild.getBounds();
    expect([x < 50, y >= 540, width > 860, player.lastChild.response]).to.deep.equal([
      true,
      true,
      true,
      ['ship'],
    ]);
  });

  it('keeps what is typed as text', async () => {
    const {
      player,
      questions: [element],
    } = await mountLesson([KINDS.text.markup]);
    const typed = '<img src=x onerror=alert(1)> var(--x) {name} ["a"]';
    await click(player, 'Word');
    await type(typed);
    await press('Enter');
    const state = JSON.stringify(player.getState());
    await player.reset();
    await player.setState(state);
    expect([element.response, element.result.response, (await control(player, 'Word')).value]).to.deep.equal([
      typed,
      typed,
      typed,
    ]);
  });

  it('does not check on the Enter of an input method', async () => {
    const {
      player,
      questions: [element],
    } = await mountLesson([KINDS.text.markup]);
    element.response = 'いろ';
    (await control(player, 'Word')).dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Enter', isComposing: true }),
    );
    expect(element.result.tries).to.equal(0);
  });

  it('follows changes of its markup, and takes a response before it has a player', async () => {
    const player = await mount('', ALONE);
    const element = create('scene-question', { innerHTML: choices('a:correct', 'b'), response: ['b'] });
    player.append(element);
    await player.settled();
    element.firstChild.textContent = 'z';
    element.append(create('scene-choice', { text: 'c' }));
    await player.settled();
    expect([namesIn(player), element.response]).to.deep.equal([['z', 'b', 'c', 'Check'], ['b']]);
    element.remove();
    await player.settled();
    expect(namesIn(player)).to.deep.equal([]);
  });

  it('reports its mistakes by name', async () => {
    for (const [markup, code, ...parts] of [
      [question('id="q7" prompt="Why?"', choices('a', 'b')), 'bad-value', 'q7', '"Why?" has no right answer'],
      [question('ask="number" answer="many"'), 'bad-value', '"many" is not a number'],
      [question('ask="blanks" text="None"'), 'bad-value', 'brackets'],
      [
        KINDS.match.markup.replace('"veg"', '"vge"'),
        'missing-reference',
        'goes-in="vge"',
        'Did you mean "veg"',
      ],
      [question('ask="pairs"', choices('a:pair="x"')), 'bad-value', 'pair="x" needs two'],
      [question('', choices('a:correct goto="nowhere"')), 'missing-reference', 'goto="nowhere"'],
      ['<scene-choice>a</scene-choice>', 'bad-value', 'inside a <scene-question>'],
    ]) {
      await (await mountLesson([markup])).player.settled();
      expectFault(code, ...parts);
    }
    const { player, questions } = await mountLesson([KINDS.match.markup]);
    questions[0].response = 'plum';
    await player.settled();
    expect(takeFaults()[0].message).to.include('is not a map');
  });
});

describe('<scene-input>', () => {
  it('is a real field, whose text is a prop that is drawn, saved and reset', async () => {
    const player = await mount('<scene-input x="10" y="10" width="180" label="Name"></scene-input>');
    const [input, events] = [player.firstChild, record(player, 'input', 'change', 'scene-submit')];
    const ink = async () => (await stage(player)).boxOf(([red]) => red < 50)?.width ?? 0;
    expect(await ink()).to.equal(0);
    await mouse.click(player, 60, 30);
    await type('<b>');
    await press('Enter', 'Tab');
    expect(events.map(({ type: name }) => name)).to.deep.equal([
      'input',
      'input',
      'input',
      'scene-submit',
      'change',
    ]);
    expect([input.value, (await accessibilityTree())[0]]).to.deep.equal(['<b>', 'textbox Name <b>']);
    expect(await ink()).to.be.above(20);
    const state = player.getState();
    await player.reset();
    expect((await control(player, 'Name')).value).to.equal('');
    await player.setState(state);
    expect((await control(player, 'Name')).value).to.equal('<b>');
    input.hidden = true;
    await player.settled();
    expect(namesIn(player)).to.deep.equal([]);
  });
});
