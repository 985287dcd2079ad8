import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { ROOT, serve } from '../../scripts/static-server.mjs';
import { KIT, allSettled, clickIn, shoot, usePages } from '../support/pages.mjs';

const [RED, LIME, WHITE, CYAN] = [
  [255, 0, 0],
  [0, 255, 0],
  [255, 255, 255],
  [0, 255, 255],
];
const player = (objects, attributes = '') =>
  `<scene-player width="200" height="100" ${attributes}>${objects}</scene-player>`;
const BOX = '<scene-rect id="box" width="40" height="40" fill="red"></scene-rect>';
const EVERYTHING = `${BOX}<scene-image x="50" src="/lime.png"></scene-image><scene-image x="100" src="/half.svg" width="40" border-radius="4"></scene-image>
  <scene-rect x="150" width="40" height="40" fill="red" filters="invert glow(4 blue)"></scene-rect>
  <scene-group y="50" mask="20 20"><scene-rect fill="linear-gradient(red, red)"></scene-rect></scene-group>
  <scene-image x="150" y="50" width="20" height="20" image-size="cover" src="/lime.png"></scene-image><scene-text x="50" y="50">Text</scene-text>`;

async function assertEverything(page) {
  await allSettled(page);
  const shown = await shoot(page);
  const expected = [
    [20, 20, RED],
    [70, 10, LIME],
    [105, 20, [0, 0, 0]],
    [135, 20, WHITE],
    [170, 20, CYAN],
    [10, 60, RED],
    [30, 60, WHITE],
    [160, 60, LIME],
    [175, 60, WHITE],
  ];
  for (const [x, y, color] of expected) shown.expect(x, y, color);
  assert.ok(
    Array.from({ length: 50 }, (_, x) => shown.at(50 + x, 70)).some(([red]) => red < 100),
    'No text',
  );
}

const countFrames = (page) =>
  page.evaluateOnNewDocument(() => {
    const request = requestAnimationFrame;
    window.frameCount = 0;
    window.requestAnimationFrame = (callback) => (window.frameCount++, request(callback));
  });
const framesDuring = (page, ms) =>
  page.evaluate(async (time) => {
    const before = window.frameCount;
    await new Promise((resolve) => setTimeout(resolve, time));
    return window.frameCount - before;
  }, ms);

describe('the script', () => {
  const site = usePages({ tabs: true });

  it('may come late, after properties were set', async () => {
    const page = await site.open(
      `${player(BOX.replace('id=', 'x="10" id='))}<script>box.x = 100; box.parentNode.background = 'lime'</script>`,
    );
    await page.addScriptTag({ type: 'module', url: '/scene-player.js' });
    await allSettled(page);
    const shown = await shoot(page);
    shown.expect(20, 20, LIME);
    shown.expect(120, 20, RED);
  });

  it('may run while the parser is still inside the player', async () => {
    site.server.routes['/streamed'] = (_request, response) => {
      response.writeHead(200, { 'content-type': 'text/html' });
      response.write(`<!doctype html><script async type="module">
        import '/scene-player.js';
        document.querySelector('scene-player').ready.then(() => (document.title = document.querySelectorAll('scene-player *').length));
        fetch('/rest');</script><body>${' '.repeat(2000)}<scene-player width="200" height="100">${BOX}<scene-text x="50" y="50">Te`);
      site.server.routes['/rest'] = (_, done) =>
        setTimeout(() => [response.end(`xt</scene-text>${EVERYTHING}</scene-player>`), done.end()], 500);
    };
    const page = await site.open(`${site.server.url}/streamed`);
    await assertEverything(page);
    assert.equal(await page.title(), '10');
  });

  it('may come twice, and the second copy defers to the first', async () => {
    const page =
      await site.open(`${KIT}${player(`${EVERYTHING}<scene-dot x="190" y="90"></scene-dot>`)}<script type="module">
      import * as first from '/scene-player.js';
      import * as second from '/scene-player.js?again';
      window.isSame = first.pixi === second.pixi && first.Wrapper === second.Wrapper;
      second.defineComponent({ componentType: 'dot', defaultProps: {}, create: ({ objectName, type }) =>
        second.createWrapper({ name: objectName, type, object: new second.pixi.Graphics().circle(0, 0, 8).fill('lime') }) });
    </script>`);
    await assertEverything(page);
    (await shoot(page)).expect(190, 90, LIME);
    assert.equal(await page.evaluate(() => window.isSame), true);
  });

  it('asks for no frames while still for 5 seconds', async () => {
    const page = await site.open(KIT + player(EVERYTHING), { prepare: countFrames });
    await allSettled(page);
    assert.equal(await framesDuring(page, 5000), 0);
  });

  it('asks for no frames in a hidden tab, and settles there', async () => {
    const page = await site.open(KIT + player(BOX.replace('id=', 'filters="pulsation" id=')), {
      prepare: countFrames,
    });
    await allSettled(page);
    assert.ok((await framesDuring(page, 300)) > 2);
    await (await site.open('Another tab')).bringToFront();
    await page.waitForFunction(() => document.hidden, { polling: 20 });
    await page.evaluate(() => window.box.setPosition(100, 0));
    await allSettled(page);
    assert.equal(await framesDuring(page, 300), 0);
    await page.bringToFront();
    (await shoot(page)).expect(120, 20, RED);
  });

  it('follows the device pixel ratio, up to max-resolution, and keeps SVG sharp', async () => {
    const page = await site.open(
      KIT + player('<scene-image src="/half.svg" width="100"></scene-image>', 'max-resolution="4"'),
    );
    await allSettled(page);
    for (const ratio of [2, 4, 5]) {
      await page.setViewport({ width: 900 - ratio, height: 600, deviceScaleFactor: ratio });
      await page.waitForFunction(
        (width) => document.querySelector('scene-player').app.canvas.width === width,
        {},
        200 * Math.min(ratio, 4),
      );
      if (ratio > 4) continue;
      const shown = await shoot(page);
      shown.expect(50 * ratio - 2, 50, [0, 0, 0]);
      shown.expect(50 * ratio + 1, 50, WHITE);
    }
  });

  it('says when another origin refuses CORS, and draws when it allows it', async (test) => {
    const folders = [join(ROOT, 'test/fixtures')];
    const [closed, open] = [
      await serve({ folders }),
      await serve({ folders, headers: { 'access-control-allow-origin': '*' } }),
    ];
    test.after(() => [closed, open].forEach((server) => server.close()));
    const page = await site.open(
      KIT +
        player(
          `<scene-image src="${open.url}/lime.png"></scene-image><scene-image src="${closed.url}/lime.png"></scene-image>`,
        ),
    );
    await allSettled(page);
    (await shoot(page)).expect(5, 5, LIME);
    const own = site.warnings.splice(0).filter((warning) => warning.startsWith('<scene-'));
    assert.equal(own.length, 1);
    assert.match(own[0], new RegExp(`${closed.url}/lime.png.*CORS.*Access-Control-Allow-Origin`));
  });
});

describe("under default-src 'self'", () => {
  const site = usePages({ network: true, headers: { 'content-security-policy': "default-src 'self'" } });

  for (const script of ['scene-player.js', 'autoload.js']) {
    it(`${script} draws everything, with no violation and no other origin`, async () => {
      const origins = new Set();
      site.server.routes['/t.json'] =
        '{"objects": {"a": {"type": "text", "text": "x"}}, "scene-objects": ["a"]}';
      const overlay = '<b slot="overlay" data-for="box"></b>';
      const page = await site.open(
        `<script type="module" src="/${script}"></script>${player(EVERYTHING + overlay, 'src="/t.json"')}${player('', 'controls')}`,
        {
          prepare: (opened) => opened.on('request', (request) => origins.add(new URL(request.url()).origin)),
        },
      );
      await assertEverything(page);
      assert.deepEqual([...origins], [site.server.url]);
    });
  }
});

describe('without WebGL', () => {
  const site = usePages({ args: ['--disable-3d-apis'] });

  it('draws on a 2D canvas, takes clicks, and states the limits once', async () => {
    const page = await site.open(
      `${KIT}${player(EVERYTHING)}${player(BOX, 'style="width:400px" background="#0f08"')}`,
      { prepare: countFrames },
    );
    await assertEverything(page);
    const second = await shoot(page, 'scene-player + scene-player');
    second.expect(75, 75, RED);
    second.expect(390, 190, [119, 255, 119]);
    await page.$eval('#box', (box) => box.addEventListener('click', () => (document.title = 'Clicked')));
    await clickIn(page, 10, 10);
    assert.equal(await page.title(), 'Clicked');
    assert.equal(await framesDuring(page, 300), 0);
    assert.deepEqual(
      site.warnings.splice(0).map((warning) => /WebGL is not available/.test(warning)),
      [true],
    );
  });

  it('shows the fallback and rejects ready if nothing can draw', async () => {
    const page = await site.open(
      KIT + player(`${EVERYTHING}<p slot="fallback">A red box</p><p slot="poster">Soon</p>`),
      {
        prepare: (opened) =>
          opened.evaluateOnNewDocument(() => (HTMLCanvasElement.prototype.getContext = () => null)),
      },
    );
    assert.equal(
      await page.$eval('scene-player', (element) => element.ready.catch((error) => error.code)),
      'renderer',
    );
    assert.deepEqual(await page.$$eval('p', (all) => all.map((each) => each.checkVisibility())), [
      true,
      false,
    ]);
    assert.deepEqual(
      site.warnings.splice(0).map((warning) => /cannot draw/.test(warning)),
      [true],
    );
  });
});

describe('autoload.js', () => {
  const site = usePages();
  const AUTOLOAD = '<script type="module" src="/autoload.js"></script>';
  const isLoaded = (page) =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').some(({ name }) => name.endsWith('/scene-player.js')),
    );

  it('is under 3 KB', () => {
    assert.ok(gzipSync(readFileSync(join(ROOT, 'dist/cdn/autoload.js'))).length < 3000);
  });

  it('fetches the kit only when a player nears the viewport, and nothing shifts', async () => {
    const page = await site.open(
      `${AUTOLOAD}<div style="height:4000px"></div>${player(EVERYTHING)}<scene-player></scene-player><footer>End</footer>`,
    );
    const footerTop = () => page.$eval('footer', (footer) => footer.offsetTop);
    await new Promise((resolve) => setTimeout(resolve, 300));
    assert.equal(await isLoaded(page), false);
    const before = await footerTop();
    await page.evaluate(() => scrollTo(0, 3200));
    await assertEverything(page);
    assert.equal(await footerTop(), before);
  });

  it('finds a player that is added later, in a shadow root', async () => {
    const page = await site.open(`${AUTOLOAD}<x-app></x-app>`);
    await page.evaluate((markup) => {
      customElements.define(
        'x-app',
        class extends HTMLElement {
          root = this.attachShadow({ mode: 'open' });
          connectedCallback() {
            setTimeout(() => (this.root.innerHTML = markup), 50);
          }
        },
      );
      return customElements.whenDefined('scene-player').then(() => undefined);
    }, player(BOX));
    await page.$eval('x-app', (app) => app.root.firstChild.ready);
    (await shoot(page, 'x-app >>> scene-player')).expect(10, 10, RED);
  });
});

describe('memory', () => {
  const site = usePages();

  it('lets go of a removed player that has played a template', async () => {
    const page = await site.open(KIT);
    await page.evaluate(async (markup) => {
      document.body.innerHTML = markup;
      const first = document.body.firstChild;
      await first.load({ objects: { a: { type: 'rectangle', draggable: true } }, 'scene-objects': ['a'] });
      window.held = new WeakRef(first);
      // The renderer remembers the last stage that it has drawn.
      document.body.innerHTML = markup;
      await document.body.firstChild.ready;
    }, player(BOX));
    const session = await page.createCDPSession();
    // Timers of its own may hold it for a moment.
    for (let tries = 0; await page.evaluate(() => Boolean(window.held.deref())); tries++) {
      assert.ok(tries < 30, 'The player is still held');
      await new Promise((resolve) => setTimeout(resolve, 200));
      await session.send('HeapProfiler.collectGarbage');
    }
  });
});
