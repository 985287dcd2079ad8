// What every element test uses. Importing it loads the kit and makes any stray warning fail the test.
import { expect } from '@open-wc/testing';
import { executeServerCommand, resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../src/index.js';
import { sceneOf } from '../../src/engine/scene/node-of.js';
import { getComponents } from '../../src/engine/scene/registry.js';
import { stageToCanvas } from '../../src/engine/render/export.js';
import { Unsupported, command, needs, restoreBrowser } from './browser.js';

export { expect };
export { needs, reduceMotion } from './browser.js';

/** Test files share a page, so the registry later holds their types too. */
export const BUILT_INS = getComponents();

let warnings = [];
let faults = [];
let mounted = [];
/** The messages that this test has taken. A player does not warn of one again. */
const warnedOf = new Set();

for (const level of ['warn', 'error']) console[level] = (...parts) => warnings.push(parts.join(' '));
addEventListener('unhandledrejection', ({ reason }) =>
  warnings.push(`Unhandled rejection: ${reason?.stack ?? reason}`),
);
document.addEventListener('scene-error', ({ detail }) => faults.push(detail));
document.body.style.margin = '0';

async function cleanUp() {
  for (const element of mounted) element.remove();
  mounted = [];
  scrollTo(0, 0);
  await restoreBrowser();
  if (usedMouse) await resetMouse();
  usedMouse = false;
  await delay(0);
  const [stray, unclaimed] = [warnings, faults];
  [warnings, faults] = [[], []];
  warnedOf.clear();
  return [...stray, ...unclaimed.map((fault) => fault.message)];
}

// Not `afterEach`: a hook that fails would skip the rest of the file.
const declareTest = it;
globalThis.it = (name, body) =>
  declareTest(name, async function () {
    let stray, reason;
    navigator.sendBeacon(`/begin?test=${encodeURIComponent(this.test.fullTitle())}`);
    try {
      await body.call(this);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      reason = error.message;
    } finally {
      stray = await cleanUp();
    }
    if (stray.length) throw new Error(`Unexpected warnings:\n${stray.join('\n')}`);
    if (!reason) return;
    await executeServerCommand('skipped', { reason, test: this.test.fullTitle() });
    this.skip();
  });

/** The faults so far, which must each have been warned about exactly once. They then count as expected. */
export function takeFaults() {
  const taken = faults;
  faults = [];
  for (const message of new Set(taken.map((fault) => fault.message))) {
    const count = warnings.filter((warning) => warning === message).length;
    expect(count, `warnings of ${message}`).to.be.oneOf(warnedOf.has(message) ? [0, 1] : [1]);
    warnedOf.add(message);
    warnings = warnings.filter((warning) => warning !== message);
  }
  return taken;
}

export const countWarnings = () => warnings.length;

/** Expects exactly one fault, with this code and with each of these parts in its message. */
export function expectFault(code, ...parts) {
  const taken = takeFaults();
  expect(
    taken.map((fault) => fault.code),
    JSON.stringify(taken),
  ).to.deep.equal([code]);
  for (const part of parts) expect(taken[0].message).to.include(part);
}

export const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export async function until(condition, timeout = 10_000) {
  for (const end = Date.now() + timeout; !(await condition()); await delay(10)) {
    if (Date.now() > end) throw new Error(`Never came true: ${condition}`);
  }
}

export const rejection = (promise) =>
  promise.then(
    () => Promise.reject(new Error('Expected a rejection')),
    (error) => error,
  );

/** Puts markup in the page, inside a div that is removed after the test. */
export function insert(markup) {
  const holder = document.createElement('div');
  holder.innerHTML = markup;
  mounted.push(document.body.appendChild(holder));
  return holder;
}

/** A ready, white player, 200 by 100 unless `attributes` says otherwise. */
export async function mount(objects = '', attributes = '') {
  const player = insert(
    `<scene-player ${attributes} width="200" height="100" background="white">${objects}</scene-player>`,
  ).firstElementChild;
  await player.ready;
  // Without WebGL, Pixi would draw on a 2D canvas and most tests would still pass.
  expect(player.app.renderer.name, 'the renderer').to.equal('webgl');
  return player;
}

export function create(tag, props = {}) {
  return Object.assign(document.createElement(tag), props);
}

let swatch;
const knownColors = new Map();
function channelsOf(color) {
  if (Array.isArray(color)) return [...color, 255].slice(0, 4);
  if (knownColors.has(color)) return knownColors.get(color);
  swatch ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillStyle = color;
  swatch.fillRect(0, 0, 1, 1);
  return knownColors.set(color, [...swatch.getImageData(0, 0, 1, 1).data]).get(color);
}

export class Pixels {
  static async from(blob) {
    return Pixels.of(await createImageBitmap(blob));
  }

  static of(image) {
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
      willReadFrequently: true,
    });
    context.drawImage(image, 0, 0);
    const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
    return Object.assign(new Pixels(), { data, width, height });
  }

  at(x, y) {
    const start = (Math.floor(y) * this.width + Math.floor(x)) * 4;
    return [...this.data.subarray(start, start + 4)];
  }

  is(x, y, color, tolerance = 3) {
    const found = this.at(x, y);
    return channelsOf(color).every((channel, i) => Math.abs(channel - found[i]) <= tolerance);
  }

  /** Takes `{'x y': colour}`. */
  expect(colors, tolerance = 3) {
    for (const [place, color] of Object.entries(colors)) {
      const [x, y] = place.split(' ').map(Number);
      expect(this.is(x, y, color, tolerance), `${this.at(x, y)} at ${place} to be ${color}`).to.be.true;
    }
    return this;
  }

  /** The box around the pixels that pass a test; by default, those that are not nearly white. */
  boxOf(test = (pixel) => Math.min(pixel[0], pixel[1], pixel[2]) < 160) {
    let [left, top, right, bottom, count] = [Infinity, Infinity, -1, -1, 0];
    const { data, width } = this;
    for (let i = 0; i < data.length; i += 4) {
      if (!test([data[i], data[i + 1], data[i + 2], data[i + 3]])) continue;
      left = Math.min(left, (i / 4) % width);
      right = Math.max(right, (i / 4) % width);
      bottom = Math.floor(i / 4 / width);
      top = Math.min(top, bottom);
      count++;
    }
    return count ? { x: left, y: top, width: right - left + 1, height: bottom - top + 1, count } : undefined;
  }

  /** How many pixels differ from another picture's. */
  differences(other, tolerance = 3) {
    expect([other.width, other.height]).to.deep.equal([this.width, this.height]);
    let count = 0;
    const [own, others] = [this.data, other.data];
    for (let i = 0; i < own.length; i++) {
      if (Math.abs(own[i] - others[i]) <= tolerance) continue;
      count++;
      // On to the next pixel.
      i |= 3;
    }
    return count;
  }
}

/** The picture that `toBlob` would encode. */
export async function stage(player, { scale = 1 } = {}) {
  await player.settled();
  return Pixels.of(await stageToCanvas(sceneOf(player).host.view, scale));
}

/** What the browser really shows in an element's box. It does not wait for the player. */
export async function screen(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const png = await command('screenshot', { x: x + scrollX, y: y + scrollY, width, height });
  return Pixels.from(await (await fetch(`data:image/png;base64,${png}`)).blob());
}

/** Chromium's DevTools protocol. In another browser, it skips the test. */
export const devtools = (method, params = {}) => command('devtools', { method, params });

export function expectBox(box, [x, y, width, height], tolerance = 0.01) {
  const found = [box.x, box.y, box.width, box.height];
  const isClose = [x, y, width, height].every((value, i) => Math.abs(value - found[i]) <= tolerance);
  expect(isClose, `${found} to be ${[x, y, width, height]}`).to.be.true;
}

let usedMouse = false;

function mouseTo(element, x, y) {
  usedMouse = true;
  const box = element.getBoundingClientRect();
  return [Math.round(box.x + x), Math.round(box.y + y)];
}

async function useButton(action) {
  if (action.button !== 'left') await needs('other-buttons');
  await sendMouse(action);
}

/** The real mouse. Places are CSS pixels from the corner of `element`. */
export const mouse = {
  move: (element, x, y) => sendMouse({ type: 'move', position: mouseTo(element, x, y) }),
  click: (element, x, y, button = 'left') =>
    useButton({ type: 'click', position: mouseTo(element, x, y), button }),
  doubleClick: (element, x, y) => command('double-click', mouseTo(element, x, y)),
  down: (button = 'left') => useButton({ type: 'down', button }),
  up: (button = 'left') => useButton({ type: 'up', button }),
  async drag(element, ...places) {
    await mouse.move(element, ...places[0]);
    await mouse.down();
    for (const place of places.slice(1)) await mouse.move(element, ...place);
    await mouse.up();
  },
};

/** Collects events of these types. */
export function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}

/** A `data:` picture in vertical stripes of these colours. */
export function stripes(width, height, colors, type = 'image/png') {
  const canvas = create('canvas', { width, height });
  const context = canvas.getContext('2d');
  colors.forEach((color, i) => {
    context.fillStyle = color;
    context.fillRect((i * width) / colors.length, 0, width / colors.length, height);
  });
  return canvas.toDataURL(type, 1);
}

let urlCount = 0;

/** A fresh URL for a file of test/fixtures, with no extension. Options: `delay`, `failures`. */
export const served = (file, options = {}) =>
  `/serve/${Date.now()}-${urlCount++}?${new URLSearchParams({ ...(file && { file }), ...options })}`;

export const requestCount = async (url) =>
  Number(await (await fetch(`/requests?${new URLSearchParams({ url })}`)).text());

/** Counts calls of a method while `during` runs. */
export async function countCalls(target, method, during) {
  const original = target[method];
  let count = 0;
  target[method] = function (...args) {
    count++;
    return original.apply(this, args);
  };
  try {
    await during();
  } finally {
    target[method] = original;
  }
  return count;
}

/** Presses real keys in turn. `Shift+Tab` holds a modifier. */
export async function press(...keys) {
  for (const key of keys) {
    const [main, modifier] = key.split('+').reverse();
    if (modifier) await sendKeys({ down: modifier });
    await sendKeys({ press: main === 'Space' ? ' ' : main });
    if (modifier) await sendKeys({ up: modifier });
  }
}

/** Real touches. Each place is `[x, y]` or `[x, y, id]`, in CSS pixels from the corner of `element`. */
export function touch(type, element, ...places) {
  const box = element.getBoundingClientRect();
  const touchPoints = places.map(([x, y, id = 0]) => ({ x: box.x + x, y: box.y + y, id }));
  return command('touch', { type: `touch${type}`, touchPoints });
}

/** The browser's accessibility tree, as lines such as `button Play` or `slider Size 40`. */
export async function accessibilityTree() {
  const { nodes } = await command('accessibility-tree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const linesOf = ({ ignored, role, name, value, childIds = [] }) => {
    const isShown = !ignored && name?.value && !['RootWebArea', 'InlineTextBox'].includes(role.value);
    const own = isShown
      ? [`${role.value.replace('StaticText', 'text')} ${name.value} ${value?.value ?? ''}`.trim()]
      : [];
    return own.concat(childIds.filter((id) => byId.has(id)).flatMap((id) => linesOf(byId.get(id))));
  };
  return linesOf(nodes[0]);
}

/** What a player has last told screen readers. */
export const announced = (player) => player.shadowRoot.querySelector('.announcer').textContent;
