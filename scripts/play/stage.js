// Runs in the page: holds the player that the bot plays, and says what there is to press.
const PRESSES = /^(click|pointer(down|up|move))$/;
const pressable = new WeakSet();

// What a template binds is seen as it is bound, so the mouse finds objects that the keyboard may lack.
const listen = EventTarget.prototype.addEventListener;
EventTarget.prototype.addEventListener = function (type, ...rest) {
  if (PRESSES.test(type) && this?.getBounds) pressable.add(this);
  return listen.call(this, type, ...rest);
};

let player, source;
const heard = { faults: [], finish: undefined };

async function mount() {
  document.body.innerHTML = '<scene-player paused autostart muted style="width: 320px"></scene-player>';
  player = Object.assign(document.body.firstChild, { seed: source.seed, ...source.options });
  player.addEventListener('scene-error', ({ detail }) => heard.faults.push(detail));
  player.addEventListener('scene-activity-finish', ({ detail }) => (heard.finish ??= detail));
  await player.load(source.url).catch(({ message }) => heard.faults.push({ code: 'refused', message }));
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
  const all = [...player.shadowRoot.querySelectorAll('*')].filter((each) => each.getBounds && isShown(each));
  return all.flatMap((element) => {
    const { x, y, width, height } = element.getBounds();
    const box = within({
      x: (x - from.x) * scale,
      y: (y - from.y) * scale,
      width: width * scale,
      height: height * scale,
    });
    const { objectName: name, draggable: isDragged, localName: tag } = element;
    const isPressed = pressable.has(element) || element.clickable;
    return box ? { name, tag, box, isDragged, isPressed } : [];
  });
}

const focusables = () =>
  [...player.shadowRoot.querySelectorAll('[tabindex="0"], button')].filter((each) => each.checkVisibility());

const controls = () =>
  focusables().map((element) => ({
    name: element.ariaLabel ?? element.textContent,
    role: element.role ?? 'button',
    box: within(element.getBoundingClientRect()),
  }));

window.stage = {
  async open(given) {
    source = given;
    Object.assign(heard, { faults: [], finish: undefined });
    await mount();
  },

  /** Lets time pass, and says how things then stand. */
  async pass(milliseconds) {
    await player.advance(milliseconds);
    const names = objects();
    return { ...heard, objects: names, controls: controls() };
  },

  /** Goes on in a new player, from a state that has been text. Gives the size of that text. */
  async cut() {
    const text = JSON.stringify(player.getState());
    await mount();
    await player.setState(text).catch(({ message }) => heard.faults.push({ code: 'refused', message }));
    return text.length;
  },

  /** The index of the focused control, or -1. */
  focused: () => focusables().indexOf(player.shadowRoot.activeElement),
  said: () => player.shadowRoot.querySelector('[aria-live]').textContent,
  enter: () => player.focus(),
  state: () => player.getState(),
};
