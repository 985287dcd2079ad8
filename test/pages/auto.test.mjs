import assert from 'node:assert/strict';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { bundleWithVite } from '../support/bundle.mjs';
import { PRESENTED } from '../support/launchers/webdriver.mjs';
import { KIT, allSettled, shoot, usePages } from '../support/pages.mjs';

const site = usePages({ network: true });
const AUTO = '<script type="module" src="/auto.js"></script>';
const [RED, LIME] = [
  [255, 0, 0],
  [0, 255, 0],
];
const player = (objects = '', attributes = '') =>
  `<scene-player width="300" height="100" background="white" ${attributes}>${objects}</scene-player>`;
const defined = (page, ...tags) =>
  page.evaluate((all) => all.filter((tag) => customElements.get(`scene-${tag}`)), tags);
const square = { width: 20, height: 20, fill: 'red' };

it('loads only the tags that a page uses, and `ready` waits for them', async (test) => {
  const bodies = [];
  const prepare = (page) => page.on('response', (it) => it.url().endsWith('.js') && bodies.push(it.buffer()));
  const objects = `<scene-group><scene-rect fill="red"></scene-rect></scene-group>
    <scene-image src="/lime.png" x="200"></scene-image><scene-text x="100">Hello</scene-text>`;
  const script = `<script type="module">
    window.width = document.querySelector('scene-player').ready.then(() => document.querySelector('scene-text').getBounds().width);</script>`;
  const page = await site.open(AUTO + player(objects) + script, { prepare });
  assert.ok((await page.evaluate(() => window.width)) > 20);
  const picture = await shoot(page);
  picture.expect(5, 5, RED);
  picture.expect(201, 1, LIME);
  assert.deepEqual(await defined(page, 'rect', 'video', 'node', 'router'), ['rect']);
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  test.diagnostic(`Bytes, gzip: ${bytes} in ${bodies.length} files.`);
  assert.ok(bytes <= 160_000, `It takes ${bytes} bytes`);
});

it('draws rects, round pictures and masks as the whole kit does, before and after they need Graphics', async () => {
  const objects = `<scene-rect id="a" x="5" y="5" width="40" height="30" fill="tomato" opacity="0.5" rotation="10"></scene-rect>
    <scene-image id="b" src="/lime.png" x="100"></scene-image>
    <scene-group id="c" x="200"><scene-rect fill="navy"></scene-rect></scene-group>`;
  const shots = [];
  // Firefox's driver copies what a canvas last presented, which may be older than what it has drawn.
  const capture = (page) => page.evaluate(PRESENTED).then(() => page.screenshot());
  for (const script of [AUTO, KIT]) {
    const page = await site.open(script + player(objects));
    await allSettled(page);
    const plain = await capture(page);
    await page.evaluate(() => {
      window.a.setProps({ 'border-radius': 12, 'border-width': 3, fill: 'linear-gradient(gold, red)' });
      window.b.borderRadius = 10;
      window.c.mask = { x: 0, y: 0, width: 30, height: 30 };
    });
    await allSettled(page);
    shots.push([plain, await capture(page)].map((bytes) => Buffer.from(bytes).toString('base64')));
  }
  assert.notEqual(shots[0][0], shots[0][1]);
  assert.ok(shots[0][0] === shots[1][0], 'The plain ones differ');
  assert.ok(shots[0][1] === shots[1][1], 'The shaped ones differ');
});

it('asks for all that a tag needs at once, and can drag it when it is ready', async () => {
  const waiting = [];
  const prepare = async (page) => {
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      if (!request.url().includes('/auto/') || waiting.isOpen) return request.continue();
      waiting.push(request);
    });
  };
  const page = await site.open(AUTO + player(), { prepare });
  await allSettled(page);
  await page.$eval('scene-player', (it) => {
    it.innerHTML = '<scene-circle id="dot" x="50" y="50" radius="30" fill="red" draggable></scene-circle>';
  });
  while (!waiting.some((request) => /Graphics/.test(request.url())))
    await page.waitForNetworkIdle({ concurrency: 99, idleTime: 20 });
  waiting.isOpen = true;
  for (const request of waiting) await request.continue();
  await allSettled(page);
  await page.mouse.move(55, 55);
  await page.mouse.down();
  await page.mouse.move(155, 55, { steps: 3 });
  await page.mouse.up();
  assert.equal(await page.evaluate(() => window.dot.x), 150);
});

it("gives all of Pixi to the page's components, also through names that were taken early", async () => {
  site.server.routes['/own.js'] = `import { createWrapper, defineComponent, pixi } from '/auto.js';
    const { Graphics, Text } = pixi;
    class Patch extends Graphics {}
    window.calls = 0;
    defineComponent({ componentType: 'own', defaultProps: {}, create({ parent, type, objectName }) {
      window.calls++;
      const object = parent.addChild(new Patch().rect(0, 0, 20, 20).fill('red'));
      parent.addChild(new Text({ text: '█', x: 100, style: { fill: 'lime', fontSize: 60 } }));
      return createWrapper({ name: objectName, type, object });
    } });`;
  const page = await site.open(
    `<script type="module" src="/own.js"></script>${player('<scene-own></scene-own>')}`,
  );
  await page.$eval('scene-player', (it) => it.ready);
  const picture = await shoot(page);
  picture.expect(5, 5, RED);
  picture.expect(115, 30, LIME);
  assert.equal(await page.evaluate(() => window.calls), 1);
});

it('says what to do when a script is too early for a class, and masks with a sprite', async () => {
  for (const isEarly of [true, false]) {
    const page = await site.open(AUTO + player('<scene-rect fill="red"></scene-rect>'));
    const seen = await page.$eval(
      'scene-player',
      async (it, early) => {
        const { pixi } = await import('/auto.js');
        await it.ready;
        let message;
        try {
          if (early) new pixi.Graphics();
        } catch (error) {
          message = error.message;
          await it.settled();
        }
        const { stage } = it.app;
        const mask = early
          ? new pixi.Graphics().rect(0, 0, 20, 20).fill(0xffffff)
          : new pixi.Sprite({ texture: pixi.Texture.WHITE, width: 20, height: 20 });
        stage.children[0].mask = stage.addChild(mask);
        it.app.render();
        await it.settled();
        return message;
      },
      isEarly,
    );
    if (isEarly) assert.match(seen, /still loading.*settled/);
    const picture = await shoot(page);
    picture.expect(5, 5, RED);
    picture.expect(50, 50, [255, 255, 255]);
  }
});

it('loads a tag or a pack that appears later, and `settled()` waits for it', async () => {
  const page = await site.open(AUTO + player('', 'paused'));
  await allSettled(page);
  const seen = await page.$eval('scene-player', async (it) => {
    it.innerHTML = `<scene-tween target="dot" to="x: 100" duration="100"></scene-tween><scene-circle id="dot"></scene-circle>
      <scene-node id="a" x="120" fill="lime">Idea</scene-node>
      <scene-animation src="/spine/blocks.json" anim="slide"></scene-animation>`;
    await it.advance(100);
    return [
      it.getObject('dot').x,
      it.getObject('a').getBounds().x,
      it.lastElementChild.hasAnimation('slide'),
    ];
  });
  assert.deepEqual(seen, [100, 120, true]);
});

it('loads what a template names, also for objects that only its actions make', async () => {
  const page = await site.open(AUTO + player());
  await page.$eval(
    'scene-player',
    async (it, square) => {
      const make = { type: 'create-object', 'root-object': 'p', data: { p: { type: 'progress', y: 60 } } };
      await it.load({
        format: 'scene-player/1',
        objects: { a: { type: 'rectangle', ...square } },
        'scene-objects': [['a']],
        actions: { make, say: { type: 'audio' } },
      });
      await it.run('make');
      await it.run({ type: 'set-attribute', target: 'a', 'attr-name': 'type', 'attr-value': 'circle' });
      await it.settled();
    },
    square,
  );
  const tags = ['rect', 'progress', 'circle'];
  assert.deepEqual(await defined(page, ...tags, 'audio'), tags);
  const problems = await page.evaluate(async () =>
    (await import('/auto.js')).validateTemplate({ objects: { a: { type: 'node' } } }),
  );
  assert.deepEqual(problems, []);
});

it('applies a state, and starts triggers, only when the markup’s tags are there', async () => {
  const actions = {
    triggers: [{ on: 'render', action: { type: 'state', target: 'a', params: { fill: 'lime' } } }],
  };
  const state = { format: 'scene-player-state/1', objects: { b: { x: 200 } }, drops: {}, variables: {} };
  const page = await site.open(`${AUTO}
    ${player(`<scene-rect id="a"></scene-rect><script type="application/json">${JSON.stringify(actions)}</script>`)}
    ${player('<scene-counter id="b"></scene-counter>', 'id="second"')}
    <script type="module">second.setState(${JSON.stringify(state)})</script>`);
  await allSettled(page);
  (await shoot(page)).expect(5, 5, LIME);
  assert.equal(await page.$eval('#b', (it) => it.x), 200);
});

it('finds a router outside its player, even one that is added later', async () => {
  site.server.routes['/one.json'] = JSON.stringify({
    format: 'scene-player/1',
    objects: { a: { type: 'rectangle', ...square } },
    'scene-objects': [['a']],
  });
  const page = await site.open(AUTO + player('', 'id="p"'));
  await allSettled(page);
  await page.evaluate(() => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<scene-router for="p" mode="memory"><scene-route name="one" src="/one.json"></scene-route></scene-router>',
    );
    return new Promise((resolve) => addEventListener('scene-route-change', () => resolve()));
  });
  (await shoot(page)).expect(5, 5, RED);
});

it('leaves a name alone that a script of the page defines', async () => {
  const page = await site.open(`${AUTO}${player('<scene-node></scene-node>')}<script type="module">
    import { createWrapper, defineComponent, pixi } from '/auto.js';
    const create = ({ objectName: name, type }) => createWrapper({ name, type, object: new pixi.Graphics().rect(0, 0, 9, 9).fill('red') });
    defineComponent({ componentType: 'node', defaultProps: {}, create });</script>`);
  await allSettled(page);
  (await shoot(page)).expect(5, 5, RED);
  assert.deepEqual(await defined(page, 'viewport'), []);
});

it('reports a tag that cannot be fetched, and draws the rest', async () => {
  const page = await site.open(
    AUTO + player('<scene-rect fill="red"></scene-rect><scene-video></scene-video>'),
    {
      async prepare(it) {
        await it.setRequestInterception(true);
        it.on('request', (request) =>
          request.url().includes('/video-') ? request.abort() : request.continue(),
        );
      },
    },
  );
  await allSettled(page);
  (await shoot(page)).expect(5, 5, RED);
  assert.match(
    site.warnings.splice(0).join(),
    /^<scene-video>: Could not load "scene-player\/components\/video"[^,]*$/,
  );
});

it('works in a bundled application that awaits `ready` at its top level', async () => {
  Object.assign(
    site.server.routes,
    await bundleWithVite(`import 'scene-player/auto';
    await document.querySelector('scene-player').ready; window.isReady = true;`),
  );
  const page = await site.open(
    '<script type="module" src="/app/main.js"></script>' + player('<scene-rect fill="red"></scene-rect>'),
  );
  await page.waitForFunction(() => window.isReady, { timeout: 20_000 });
  (await shoot(page)).expect(5, 5, RED);
});

it('is not needed to hear which import is missing', async () => {
  const page = await site.open(
    `${KIT}${player('<scene-node></scene-node>')}<scene-router><scene-route></scene-route></scene-router>`,
  );
  await allSettled(page);
  await page.$eval('scene-player', (it) => {
    it.load({ format: 'scene-player/1', objects: { a: { type: 'link' } }, 'scene-objects': [['a']] });
    return new Promise((resolve) =>
      document.querySelector('scene-router').addEventListener('scene-error', () => resolve()),
    );
  });
  const named = site.warnings
    .splice(0)
    .map((text) => /^<scene-(\w+).*Import "scene-player\/(\w+)"/.exec(text)?.slice(1).join());
  assert.deepEqual(named.sort(), ['node,diagram', 'player,diagram', 'router,router']);
});
