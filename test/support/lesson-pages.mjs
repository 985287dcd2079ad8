import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';

/** Software WebGL takes a second to start, which pages that test what is sent need not pay on each visit. */
export const NO_WEBGL = ['--disable-3d-apis'];
export const isFallbackNotice = (warning) => warning.includes('WebGL is not available');

const choice = (text, more = '') => `<scene-choice ${more}>${text}</scene-choice>`;

/** One of each kind, with a right response. Their names and words are hard on the formats of platforms. */
export const QUESTIONS = [
  [
    'prompt="{Which} one?"',
    choice('a ship, [,] é', 'correct') + choice('猫', 'correct') + choice('?'),
    ['a ship, [,] é', '猫'],
  ],
  ['id="my word" ask="text" answer="{lang=x} <b>[,]😀"', '', '{lang=x} <b>[,]😀'],
  ['ask="number" answer="3.5"', '', '3.5'],
  ['ask="number" answer="3.5"', '', '7/2'],
  ['ask="blanks" text="[{a}] [b]"', '', ['{a}', 'b']],
  ['ask="mark" text="the [the] dog"', '', [1]],
  ['ask="order"', choice('the') + choice('a dog') + choice('the'), ['the', 'a dog', 'the']],
  [
    'ask="match"',
    `${choice('a.b', 'goes-in="x y"')}<scene-target name="x y"></scene-target>`,
    { 'a.b': 'x y' },
  ],
  ['ask="pairs"', choice('1', 'pair="one"') + choice('I', 'pair="one"'), ['one']],
  ['ask="text" answer="z" points="1"', '', 'z'],
];

export const lessonOf = (
  questions,
  attributes = 'pass="0.5"',
) => `<scene-player id="player" width="360" height="520">
  <scene-lesson id="lesson" ${attributes}>
    ${questions.map(([own, inside]) => `<scene-step><scene-question ${own}>${inside}</scene-question></scene-step>`).join('')}
  </scene-lesson></scene-player>`;

export async function until(condition, patience = 20_000) {
  for (const end = Date.now() + patience; !(await condition()); await delay(25))
    assert.ok(Date.now() < end, `Never came true: ${condition}`);
}

/** Waits until a page or a frame has its work back, and gives what a test does there. */
export async function visitIn(frame) {
  await frame.waitForFunction(() => document.querySelector('scene-lms')?.connection, { polling: 25 });
  await frame.evaluate(() =>
    Promise.all(['scene-lms', 'scene-player'].map((tag) => document.querySelector(tag).ready)).then(
      () => true,
    ),
  );
  return {
    frame,
    read: (expression) => frame.evaluate(expression),
    notice: () =>
      frame.evaluate(
        () =>
          document.querySelector('scene-player').shadowRoot.querySelector('[part=notice] span')
            ?.textContent ?? '',
      ),
    /** Answers from the open step on. `null` leaves a question out. */
    answer: (...responses) =>
      frame.evaluate((all) => {
        const lesson = document.querySelector('scene-lesson');
        for (const response of all) {
          if (response !== null)
            Object.assign(lesson.children[lesson.step - 1].firstChild, { response }).check();
          lesson.next();
        }
      }, responses),
  };
}
