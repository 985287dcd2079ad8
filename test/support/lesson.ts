// Works a lesson's controls by their names, with real input.
import '../../src/adapt.js';
import '../../src/lesson.js';
import { delay, expect, mount, mouse, press, touch, until } from './index.js';

const deep = (root) =>
  [...root.querySelectorAll('*')].flatMap((element) => [
    element,
    ...(element.shadowRoot ? deep(element.shadowRoot) : []),
  ]);

export const nameOf = (control) => control.getAttribute('aria-label') ?? control.textContent;

/** Those that the learner can reach. */
export const controlsOf = (player) =>
  deep(player.shadowRoot).filter((element) => element.matches('button, input') && element.checkVisibility());

export const namesIn = (player) => controlsOf(player).map(nameOf);

export async function control(player, name) {
  await player.settled();
  const found = controlsOf(player).find((each) =>
    name.test ? name.test(nameOf(each)) : nameOf(each) === name,
  );
  expect(found, `${name} among ${namesIn(player).join(' | ')}`).to.exist;
  return found;
}

/** In CSS pixels from the player's corner. */
export async function centreOf(player, name) {
  const element = await control(player, name);
  element.scrollIntoView({ block: 'nearest' });
  const [box, { x, y }] = [element.getBoundingClientRect(), player.getBoundingClientRect()];
  return [box.x + box.width / 2 - x, box.y + box.height / 2 - y];
}

export const focusedIn = (root) =>
  root.activeElement?.shadowRoot?.activeElement
    ? focusedIn(root.activeElement.shadowRoot)
    : root.activeElement;

async function tap(player, name) {
  const place = await centreOf(player, name);
  // The browser makes a click of a tap some time after the touch has ended.
  let isClicked = false;
  addEventListener('click', () => (isClicked = true), { capture: true, once: true });
  await touch('Start', player, place);
  await touch('End', player);
  await until(() => isClicked);
}

/** A finger that lifts while it moves starts a fling, and the next tap then only stops that. */
export async function liftStill(element) {
  await delay(150);
  await touch('End', element);
}

async function tabTo(player, name) {
  const target = await control(player, name);
  for (let i = 0; focusedIn(document) !== target; i++) {
    expect(i, `presses to reach ${name}`).to.be.below(30);
    const focused = focusedIn(document);
    if (!player.matches(':focus-within')) player.focus();
    else if (target.type === 'radio' && focused.type === 'radio') await press('ArrowDown');
    else
      await press(
        focused.compareDocumentPosition(target) === Node.DOCUMENT_POSITION_PRECEDING ? 'Shift+Tab' : 'Tab',
      );
  }
}

const click = async (player, name) => mouse.click(player, ...(await centreOf(player, name)));
const key = async (player, name) => (await tabTo(player, name), press('Space'));
const inTwo = (use) => async (player, from, to) => (await use(player, from), use(player, to));
const readerPress = async (player, name) => (
  (await control(player, name)).focus(),
  (await control(player, name)).click()
);

/** The ways in which a learner presses a control, and moves one thing to another. */
export const HANDS = {
  mouse: {
    press: click,
    move: async (player, from, to) =>
      mouse.drag(player, await centreOf(player, from), await centreOf(player, to)),
  },
  touch: {
    press: tap,
    async move(player, from, to) {
      const [start, end] = [await centreOf(player, from), await centreOf(player, to)];
      await touch('Start', player, start);
      for (const place of [[start[0], start[1] + 20], end]) await touch('Move', player, place);
      await liftStill(player);
    },
  },
  'two taps': { press: tap, move: inTwo(tap) },
  keyboard: { press: key, move: inTwo(key) },
  'screen reader': { press: readerPress, move: inTwo(readerPress) },
};

export const choices = (...texts) =>
  texts
    .map((text) => `<scene-choice ${text.split(':')[1] ?? ''}>${text.split(':')[0]}</scene-choice>`)
    .join('');

export const question = (attributes, inside = '') =>
  `<scene-question ${attributes}>${inside}</scene-question>`;

/** A lesson with a step for each piece of markup. Frames are small, since software WebGL pays for each pixel. */
export async function mountLesson(steps, attributes = '', ofPlayer = '') {
  const markup = steps.map((step) =>
    step.startsWith('<scene-step') ? step : `<scene-step>${step}</scene-step>`,
  );
  const player = await mount(
    `<scene-lesson ${attributes}>${markup.join('')}</scene-lesson>`,
    `${ofPlayer} width="360" height="520" seed="1" paused max-resolution="0.25"`,
  );
  return {
    player,
    lesson: player.querySelector('scene-lesson'),
    questions: [...player.querySelectorAll('scene-question')],
  };
}

/** One of each kind, with its right response. */
export const KINDS = {
  choice: { markup: question('prompt="Which?"', choices('ship:correct', 'cat')), right: ['ship'] },
  several: { markup: question('prompt="Which?"', choices('a:correct', 'b', 'c:correct')), right: ['a', 'c'] },
  text: { markup: question('ask="text" prompt="Word" answer="colour|color"'), right: 'color' },
  number: { markup: question('ask="number" prompt="Half of 7" answer="3.5"'), right: '7/2' },
  blanks: {
    markup: question('ask="blanks" text="The [cat|kitten] sat on the [mat]."'),
    right: ['cat', 'mat'],
  },
  bank: {
    markup: question('ask="blanks" bank="dog" text="The [cat] sat on the [mat]."'),
    right: ['cat', 'mat'],
  },
  mark: { markup: question('ask="mark" text="The [dog] ran, and the [cat] sat."'), right: [1, 5] },
  order: { markup: question('ask="order"', choices('one', 'two', 'three')), right: ['one', 'two', 'three'] },
  match: {
    markup: question(
      'ask="match"',
      `${choices('plum:goes-in="fruit"', 'leek:goes-in="veg"')}<scene-target name="fruit"></scene-target><scene-target name="veg"></scene-target>`,
    ),
    right: { plum: 'fruit', leek: 'veg' },
  },
  pairs: {
    markup: question('ask="pairs"', choices('1:pair="a"', 'one:pair="a"', '2:pair="b"', 'two:pair="b"')),
    right: ['a', 'b'],
  },
};
