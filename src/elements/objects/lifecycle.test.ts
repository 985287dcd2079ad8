import fc from 'fast-check';
import {
  countCalls,
  create,
  delay,
  expect,
  frame,
  insert,
  mount,
  mouse,
  record,
  screen,
  stage,
  until,
} from '../../../test/support/index.js';

const RED = '<scene-rect id="card" width="40" height="40" fill="red"></scene-rect>';
const PLAYER = 'width="200" height="100" background="white"';
const rect = (fill, attributes = '') =>
  `<scene-rect width="40" height="40" fill="${fill}" ${attributes}></scene-rect>`;

let tagCount = 0;
function defineWrapper(markup, { tag = `x-wrapper${tagCount++}`, mode = 'open', isLate = false } = {}) {
  customElements.define(
    tag,
    class extends HTMLElement {
      root = this.attachShadow({ mode });
      async connectedCallback() {
        // As Lit renders: a microtask after it has made its shadow root.
        if (isLate) await Promise.resolve();
        if (!this.root.firstChild) this.root.innerHTML = markup;
      }
    },
  );
  return tag;
}

describe('a player that is moved', () => {
  it('keeps its objects as they were left, after a long time out of the page', async () => {
    const player = await mount(`${RED}<scene-image x="150" src="/test/fixtures/lime.png"></scene-image>`);
    player.getObject('card').setPosition(100, 50);
    player.remove();
    await delay(300);
    insert('<p>Elsewhere</p>').append(player);
    await player.settled();
    (await screen(player)).expect({ '10 10': 'white', '110 60': 'red', '160 10': 'lime' });
    const clicks = record(player.getObject('card'), 'click');
    await mouse.click(player, 110, 60);
    expect(clicks).to.have.length(1);
  });

  it('keeps the same display objects when it moves within one tick', async () => {
    const player = await mount(RED);
    const [before] = player.app.stage.children;
    insert('').append(player);
    await player.settled();
    expect(player.app.stage.children).to.have.ordered.members([before]);
    (await screen(player)).expect({ '10 10': 'red' });
  });

  it('leaves no listener or frame loop after 20 visits of one tick each', async () => {
    await mount();
    const signals = [];
    const { addEventListener } = EventTarget.prototype;
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      if (this === window || this === document || !(this instanceof Node || this instanceof AbortSignal))
        signals.push(options?.signal);
      return addEventListener.call(this, type, listener, options);
    };
    for (let i = 0; i < 20; i++)
      insert(`<scene-player>${rect('red', 'filters="pulsation"')}</scene-player>`).remove();
    await delay(100);
    EventTarget.prototype.addEventListener = addEventListener;
    expect(signals.filter((signal) => !signal?.aborted)).to.be.empty;
    expect(await countCalls(window, 'requestAnimationFrame', () => delay(200))).to.equal(0);
  });

  it('becomes ready on a later visit, if its first was too short', async () => {
    const player = insert(`<scene-player ${PLAYER}>${RED}</scene-player>`).firstChild;
    player.remove();
    await delay(50);
    insert('').append(player);
    await player.ready;
    (await screen(player)).expect({ '10 10': 'red' });
  });

  it('draws, sizes and takes clicks in a same-origin frame, and back in the page', async () => {
    const player = await mount(
      `${RED}<scene-text x="100">Hi</scene-text><scene-image y="60" src="/test/fixtures/lime.png"></scene-image>`,
    );
    const iframe = insert(
      '<iframe style="border:0" srcdoc="<!doctype html><body style=margin:0>"></iframe>',
    ).firstChild;
    await new Promise((resolve) => (iframe.onload = resolve));
    iframe.contentDocument.body.append(player);
    player.getObject('card').x = 50;
    await player.settled();
    expect([player.offsetWidth, player.offsetHeight]).to.deep.equal([200, 100]);
    expect((await screen(iframe)).expect({ '60 10': 'red', '10 70': 'lime' }).boxOf().width).to.be.above(110);
    const clicks = record(player.getObject('card'), 'click');
    await mouse.click(iframe, 60, 10);
    expect(clicks).to.have.length(1);

    iframe.remove();
    await delay(20);
    expect(player.app.stage.children).to.be.empty;
    insert('').append(player);
    await player.settled();
    (await screen(player)).expect({ '60 10': 'red', '10 70': 'lime' });
  });
});

describe('players beside each other', () => {
  it('share a picture and a text, and survive each other', async () => {
    const scene =
      '<scene-image src="/test/fixtures/red-blue.png"></scene-image><scene-text x="50">Same</scene-text>';
    const [first, second] = [await mount(scene), await mount(scene)];
    const expected = await stage(first);
    first.remove();
    await frame();
    for (const player of [second, await mount(scene)])
      expect((await stage(player)).differences(expected)).to.equal(0);
  });

  it('hand objects to each other', async () => {
    const [from, to] = [await mount(`<scene-group x="50">${RED}</scene-group>`), await mount()];
    from.getObject('card').y = 50;
    to.append(from.firstChild);
    expect([from.getObject('card'), to.getObject('card').y]).to.deep.equal([null, 50]);
    (await stage(from)).expect({ '60 60': 'white' });
    (await stage(to)).expect({ '60 60': 'red' });
  });

  it('can be cloned, also from a <template>', async () => {
    const player = await mount(RED);
    const template = create('template', { innerHTML: player.outerHTML });
    const clones = [player.cloneNode(true), template.content.firstChild.cloneNode(true)];
    Object.assign(clones[1], { background: 'blue' }).firstChild.x = 100;
    insert('').append(...clones);
    (await stage(clones[0])).expect({ '10 10': 'red' });
    (await stage(clones[1])).expect({ '10 10': 'blue', '110 10': 'red' });
  });
});

describe('objects behind wrappers', () => {
  it('are drawn from shadow roots, open or closed, in order', async () => {
    const [open, closed] = [
      defineWrapper(rect('lime', 'x="20"')),
      defineWrapper(rect('blue', 'x="40"'), { mode: 'closed' }),
    ];
    const player = await mount(
      `<div>${rect('red')}</div><${open}></${open}><${closed}></${closed}>${rect('black', 'x="60"')}`,
    );
    (await stage(player)).expect({ '10 10': 'red', '30 10': 'lime', '50 10': 'blue', '70 10': 'black' });
  });

  for (const options of [{}, { isLate: true }, { mode: 'closed' }]) {
    it(`are slotted into a player in a shadow root ${JSON.stringify(options)}`, async () => {
      const tag = defineWrapper(
        `<scene-player ${PLAYER}><slot></slot><scene-group x="100"><slot name="right"></slot></scene-group></scene-player>`,
        options,
      );
      const wrapper = insert(`<${tag}>${rect('red')}${rect('blue', 'slot="right"')}</${tag}>`).firstChild;
      await Promise.resolve();
      const player = wrapper.root.firstChild;
      (await stage(player)).expect({ '10 10': 'red', '110 10': 'blue' });
      wrapper.firstChild.slot = 'right';
      (await stage(player)).expect({ '10 10': 'white', '110 10': 'blue' });
      wrapper.append(wrapper.firstChild);
      (await stage(player)).expect({ '110 10': 'red' });
    });
  }

  it('move into the group of a wrapper that is defined later', async () => {
    const player = await mount(`<x-later>${RED}</x-later>`);
    defineWrapper('<scene-group x="100"><slot></slot></scene-group>', { tag: 'x-later', isLate: true });
    (await stage(player)).expect({ '10 10': 'white', '110 10': 'red' });
  });

  it("show a slot's own content only while nothing is slotted, and nothing without a slot", async () => {
    const tag = defineWrapper(`<slot>${rect('lime')}</slot>`);
    const player = await mount(`<${tag}></${tag}>`);
    (await stage(player)).expect({ '10 10': 'lime' });
    player.firstChild.innerHTML = `<scene-group x="100">${RED}</scene-group>`;
    (await stage(player)).expect({ '10 10': 'white', '110 10': 'red' });
    const slot = player.firstChild.root.firstChild;
    slot.remove();
    (await stage(player)).expect({ '110 10': 'white' });
    player.firstChild.root.append(slot);
    (await stage(player)).expect({ '10 10': 'white', '110 10': 'red' });
  });

  it('end up as in a fresh mount after any moves between players, wrappers and slots', async function () {
    this.timeout(120_000);
    const tag = defineWrapper(
      `${rect('gold')}<scene-group x="30" y="10"><slot></slot></scene-group><slot name="top"></slot>`,
    );
    const start = `<${tag}>${rect('red', 'x="5"')}<div>${rect('blue', 'y="20"')}</div></${tag}>
      <scene-group x="60"><${tag}>${rect('teal', 'slot="top" x="15"')}</${tag}>${rect('black', 'y="30"')}</scene-group>`;
    const step = fc.tuple(
      fc.constantFrom('move', 'move', 'slot', 'clone', 'player', 'tick', 'draw'),
      fc.nat(99),
      fc.nat(99),
    );
    const check = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 25 }), async (steps) => {
      const players = [await mount(start), await mount(start)];
      for (const [kind, a, b] of steps) {
        const all = players.flatMap((player) => [...player.querySelectorAll('*')]);
        const element = all[a % all.length];
        const homes = [...players, ...all].filter(
          (home) => home.localName !== 'scene-rect' && !element.contains(home),
        );
        if (kind === 'move' || kind === 'clone')
          homes[b % homes.length].prepend(kind === 'move' ? element : element.cloneNode(true));
        else if (kind === 'slot') element.slot = element.slot ? '' : 'top';
        else if (kind === 'player') {
          const player = players[a % 2];
          const { parentNode } = player;
          player.remove();
          if (b % 2) await delay(0);
          parentNode.append(player);
        } else await (kind === 'draw' ? players[a % 2].settled() : undefined);
      }
      for (const player of players) {
        const fresh = await mount(player.innerHTML);
        const differences = (await stage(player)).differences(await stage(fresh));
        for (const each of [player, fresh]) each.parentNode.remove();
        expect(differences, player.innerHTML).to.equal(0);
      }
    });
    await fc.assert(check, { seed: 7, numRuns: 30 });
  });
});

describe('a lost WebGL context', () => {
  const scene = `${rect('red', 'filters="invert"')}<scene-image x="50" src="/test/fixtures/lime.png" border-radius="4"></scene-image>
    <scene-text x="100">Back</scene-text><scene-group y="50" mask="20 20">${rect('linear-gradient(red, blue)')}</scene-group>`;

  for (const isRestored of [true, false]) {
    it(`is recovered from, ${isRestored ? 'when the browser restores it' : 'even if it never comes back'}`, async () => {
      const player = await mount(scene);
      const expected = await screen(player);
      const extension = player.app.renderer.gl.getExtension('WEBGL_lose_context');
      extension.loseContext();
      await delay(50);
      if (isRestored) extension.restoreContext();
      await until(
        async () =>
          !player.app.renderer.gl.isContextLost() && (await screen(player)).differences(expected) === 0,
      );
      const other = await mount(scene);
      expect((await screen(other)).differences(expected)).to.equal(0);
    });
  }

  it('makes settled() wait for the recovery', async () => {
    const player = await mount(RED);
    player.app.renderer.gl.getExtension('WEBGL_lose_context').loseContext();
    player.firstChild.x = 100;
    await player.settled();
    (await screen(player)).expect({ '10 10': 'white', '110 10': 'red' });
  });
});
