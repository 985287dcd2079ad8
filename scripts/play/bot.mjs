// A seeded player of any template, by real input. It knows no answers, and tries what it has tried least.
const LONGEST_WAIT = 6000;
/** The share of moves that are followed by a cut. */
const CUT_RATE = 0.15;
/** How often a move rubs an object, or presses a key that makes only a little way. */
const [RUBS, KEY_STEPS] = [12, 40];

/** The Park-Miller generator: numbers from 0 to 1. */
function generator(seed) {
  let state = ((seed * 7919) % 2147483646) + 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
const keyOf = ({ name, box }) => `${name} ${box ? Object.values(centreOf(box)).map(Math.round) : ''}`;
const isSameSize = (one, other) => one.size.every((length, i) => Math.abs(length - other.size[i]) < 0.3);

class Hand {
  #tries = new Map();
  #last;

  constructor(page, random) {
    Object.assign(this, { page, random });
  }

  /** One of the choices, most likely a little tried one. */
  choose(choices, name = keyOf) {
    const weights = choices.map((choice) => (1 + (this.#tries.get(name(choice)) ?? 0)) ** -2);
    let left = this.random() * weights.reduce((sum, weight) => sum + weight, 0);
    const chosen = choices.find((_, i) => (left -= weights[i]) <= 0) ?? choices.at(-1);
    if (chosen !== undefined) this.#tries.set(name(chosen), (this.#tries.get(name(chosen)) ?? 0) + 1);
    if (chosen?.box) this.#last = name(chosen);
    return chosen;
  }

  /** What it has just pressed leads out of the activity. */
  regret() {
    this.#tries.set(this.#last, 1000);
  }

  /** Some templates look only now and then at where a dragged object is. */
  linger() {
    return this.page.evaluate(() => window.stage.pass(150));
  }

  async rub(stroke) {
    for (let i = 0; i < RUBS; i++) {
      await stroke(i);
      await this.page.evaluate(() => window.stage.pass(100));
    }
  }

  /** Letters to trace are sliders too. The bot cannot see their strokes, and so uses the keys in any case. */
  async slide() {
    for (let i = 0; i < KEY_STEPS; i++) await this.page.keyboard.press('ArrowRight');
  }
}

class Mouse extends Hand {
  async move({ objects, controls }) {
    const handled = objects.filter(({ isPressed, isDragged }) => isPressed || isDragged);
    // By size, since a stand-in follows a moving object only now and then.
    const isListed = (control) => handled.some((each) => isSameSize(each, control));
    const target = this.choose([...handled, ...controls.filter((each) => each.box && !isListed(each))]);
    if (!target) return;
    if (target.isDragged && !(target.isPressed && this.random() < 0.2)) return this.#drag(target, objects);
    if (target.role === 'application') return this.#scribble(target.box);
    const { x, y } = this.#pointIn(target.box);
    const isSlider = controls.some((each) => each.role === 'slider' && isSameSize(each, target));
    if (target.isRubbed && !isSlider) await this.rub((i) => this.page.mouse.move(x + (i % 2), y));
    await this.page.mouse.click(x, y);
    if (isSlider) await this.slide();
  }

  /** Mostly the middle, but that may be covered, or have no ink. */
  #pointIn(box) {
    const share = () => (this.random() < 0.6 ? 0.5 : this.random());
    return { x: box.x + box.width * share(), y: box.y + box.height * share() };
  }

  async #drag(target, objects) {
    const places = objects.filter(({ isDragged, box }) => !isDragged && box.width < 150);
    const likely = places.filter(({ isPlace }) => isPlace);
    const distinct = [
      ...new Map(
        (likely.length && this.random() < 0.9 ? likely : places).map((place) => [
          keyOf({ box: place.box }),
          place,
        ]),
      ).values(),
    ];
    const place = this.choose(distinct, ({ name }) => `${target.name} to ${name}`) ?? target;
    await this.#stroke([this.#pointIn(target.box), centreOf(place.box)]);
  }

  #scribble({ x, y, width, height }) {
    const point = () => ({ x: x + width * this.random(), y: y + height * this.random() });
    return this.#stroke([point(), point(), point()]);
  }

  async #stroke([first, ...rest]) {
    const { mouse } = this.page;
    await mouse.move(first.x, first.y);
    await mouse.down();
    for (const { x, y } of rest) await mouse.move(x, y, { steps: 2 });
    await this.linger();
    await mouse.up();
  }
}

class Keyboard extends Hand {
  async move({ controls }) {
    const target = this.choose(controls, ({ name }) => name);
    if (!target || !(await this.#tabTo(controls.indexOf(target), controls.length))) return;
    const { keyboard } = this.page;
    if (target.role === 'slider') return this.slide();
    await keyboard.press('Enter');
    const isDragging = await this.page.evaluate(() => window.stage.isDragging());
    if (!isDragging) return this.random() < 0.2 && this.rub(() => keyboard.press('Enter'));
    const visits = this.choose([1, 2, 3, 4, 5, 6, 7, 8], (count) => `${target.name} ${count}`);
    for (let i = 0; i < visits; i++) await keyboard.press('Tab');
    await this.linger();
    await keyboard.press('Enter');
  }

  async #tabTo(index, count) {
    const { page } = this;
    const focused = () => page.evaluate(() => window.stage.focused());
    if ((await focused()) < 0) await page.evaluate(() => window.stage.enter());
    const from = await focused();
    for (let i = 0; i < Math.min(count, Math.abs(index - from)); i++) {
      if (index < from) await page.keyboard.down('Shift');
      await page.keyboard.press('Tab');
      if (index < from) await page.keyboard.up('Shift');
    }
    return (await focused()) === index;
  }
}

/**
 * Plays the template that `stage.open` was given until it finishes, or the moves run out. With `cuts`, it
 * goes on in a new player now and then. The same seed gives the same moves, with cuts or without.
 */
export async function play(page, { by, seed, moves, cuts }) {
  const [random, cutter] = [generator(seed), generator(seed + 1)];
  const hand = new (by === 'keyboard' ? Keyboard : Mouse)(page, random);
  const pass = (time) => page.evaluate((it) => window.stage.pass(it), time);
  const states = [];
  for (let move = 0; ; move++) {
    // In two parts, so that a cut falls in the middle of whatever the last move has started.
    const [before, after] = [random() ** 2, random()].map((share) => Math.round(share * LONGEST_WAIT));
    await pass(before);
    if (cuts && (cutter() < CUT_RATE || move < 2)) states.push(await page.evaluate(() => window.stage.cut()));
    await pass(after);
    const view = await page.evaluate(() => window.stage.look());
    if (view.finish || move === moves)
      return { moves: move, finish: view.finish, faults: view.faults, states };
    if (view.hasLeft) {
      hand.regret();
      await page.evaluate(() => window.stage.again());
    } else await hand.move(view);
  }
}
