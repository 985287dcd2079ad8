// Runs in the page: holds the player that the bot plays, and says what there is to press.
const PRESSES = /^(click|pointer(down|up|move))$/;
const [pressable, rubbable] = [new WeakSet(), new WeakSet()];

// What a template binds is seen as it is bound, so the mouse finds objects that the keyboard may lack.
const listen = EventTarget.prototype.addEventListener;
EventTarget.prototype.addEventListener = function (type, ...rest) {
  if (PRESSES.test(type) && this?.getBounds) pressable.add(this);
  if (type === 'pointermove') rubbable.add(this);
  return listen.call(this, type, ...rest);
};

let player, source, written, tested, isDragging;
const heard = { faults: [], finish: undefined };

async function mount() {
  document.body.innerHTML = '<scene-player paused autostart muted style="width: 192px"></scene-player>';
  player = Object.assign(document.body.firstChild, { seed: source.seed, ...source.options });
  for (const type of ['start', 'end'])
    player.addEventListener(`scene-drag-${type}`, () => (isDragging = type === 'start'));
  player.addEventListener('scene-error', ({ detail }) => heard.faults.push(detail));
  player.addEventListener('scene-activity-finish', ({ detail }) => (heard.finish ??= detail));
  player.addEventListener('scene-navigate', () => (heard.hasLeft = true));
  const began = performance.now();
  await player.load(source.url).catch(({ message }) => heard.faults.push({ code: 'refused', message }));
  return performance.now() - began;
}

const isShown = (element) => !element?.getBounds || (element.visible && isShown(element.parentElement));

/** A box on the page, cut to the player. `undefined` if nothing of it is left. */
function within({ x, y, width, height }) {
  const edge = player.getBoundingClientRect();
  const [left, top] = [Math.max(x, edge.left), Math.max(y, edge.top)];
  const [right, bottom] = [Math.min(x + width, edge.right), Math.min(y + height, edge.bottom)];
  return right > left && bottom > top
    ? { x: left, y: top, width: right - left, height: bottom - top }
    : undefined;
}

function objects() {
  const [from, to] = [0, 100].map((clientX) => player.toScene({ clientX, clientY: 0 }));
  const scale = 100 / (to.x - from.x);
  const all = [...player.shadowRoot.querySelectorAll('*')].filter((each) => each.getBounds);
  return all.flatMap((element) => {
    // A hidden object may still mark the place for a drop.
    const isSeen = isShown(element);
    if (!isSeen && (element.draggable || !tested.includes(`"${written[element.objectName]?.transition}"`)))
      return [];
    const { x, y, width, height } = element.getBounds();
    const box = within({
      x: (x - from.x) * scale,
      y: (y - from.y) * scale,
      width: width * scale,
      height: height * scale,
    });
    const { objectName: name, draggable: isDragged } = element;
    const isPressed = isSeen && (pressable.has(element) || element.clickable);
    const isPlace = Boolean(element.accepts || written[name]?.transition || tested.includes(`"${name}"`));
    const size = [width * scale, height * scale];
    return box ? { name, box, size, isDragged, isPressed, isRubbed: rubbable.has(element), isPlace } : [];
  });
}

const focusables = () =>
  [...player.shadowRoot.querySelectorAll('[tabindex="0"], button')].filter((each) => each.checkVisibility());

const controls = () =>
  focusables().map((element) => {
    const place = element.getBoundingClientRect();
    return {
      name: element.ariaLabel ?? element.textContent,
      role: element.role ?? 'button',
      box: within(place),
      size: [place.width, place.height],
    };
  });

window.stage = {
  async open(given) {
    source = given;
    Object.assign(heard, { faults: [], finish: undefined, hasLeft: false });
    await mount();
    const template = player.toJSON();
    written = template.objects;
    tested = String(JSON.stringify(template.actions)?.match(/"transition(-[12]":"[^"]*"|s":\[[^\]]*)/g));
  },

  async pass(milliseconds) {
    await player.advance(milliseconds);
  },

  look() {
    return { ...heard, objects: objects(), controls: controls() };
  },

  /** Goes on in a new player, from a state that has been text. Gives its size and the times, in ms. */
  async cut() {
    const began = performance.now();
    const state = player.getState();
    const [save, text] = [performance.now() - began, JSON.stringify(state)];
    const load = await mount();
    await player.setState(text).catch(({ message }) => heard.faults.push({ code: 'refused', message }));
    return { size: text.length, save, load };
  },

  /** The learner has gone out by a door, and comes in anew. */
  async again() {
    heard.hasLeft = false;
    await mount();
  },

  /** The index of the focused control, or -1. */
  focused: () => focusables().indexOf(player.shadowRoot.activeElement),
  isDragging: () => isDragging,
  enter: () => player.focus(),
};
