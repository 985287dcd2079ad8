import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { IMPORT_MAP, KIT, allSettled, clickIn, shoot, usePages } from '../support/pages.mjs';

const site = usePages({ density: 0.5, network: true });
const ROUTER = '<script type="module" src="/router.js"></script>';
const LOG = `<script>
  window.changes = []; window.errors = [];
  addEventListener('scene-route-change', ({ detail }) => changes.push(detail.name));
  addEventListener('scene-error', ({ detail }) => errors.push(detail.code));
</script>`;
const COLORS = { a: [255, 0, 0], b: [0, 255, 0], c: [0, 0, 255] };
const route = (name) => `<scene-route name="${name}" src="t/${name}.json"></scene-route>`;
const course = (attributes, names = ['a', 'b', 'c', 'missing', 'slow'], id = 'player') => `
  <scene-player id="${id}" width="100" height="100" controls="back"></scene-player>
  <scene-router id="${id}Router" for="${id}" ${attributes}>${names.map(route).join('')}</scene-router>`;

/** Serves a course under /course/. Each scene is a picture beside its template, and a click leaves it. */
async function open(markup, path = '/course/', scripts = ROUTER + KIT) {
  const { routes, url } = site.server;
  const requests = [];
  const exits = {
    a: { type: 'location', 'location-id': 'c' },
    b: { type: 'scene-exit', 'exit-point': 'a' },
    c: { type: 'scene', 'scene-id': 'b' },
  };
  for (const [name, color] of Object.entries(COLORS)) {
    routes[`/course/t/${name}.svg`] =
      `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100"><path d="M0 0h100v100H0Z" fill="rgb(${color})"/></svg>`;
    routes[`/course/t/${name}.json`] = JSON.stringify({
      format: 'scene-player/1',
      objects: {
        door: {
          type: 'image',
          src: `${name}.svg`,
          alt: 'Door',
          actions: { go: { on: 'click', ...exits[name] } },
        },
      },
      'scene-objects': [['door']],
    });
  }
  routes['/course/t/slow.json'] = () => undefined;
  routes[path.split(/[#?]/)[0]] = `<!doctype html><meta charset="utf-8">${LOG}${scripts}${markup}`;
  const prepare = (page) => page.on('request', (request) => requests.push(request.url().split('/').pop()));
  return Object.assign(await site.open(url + path, { prepare }), { requests });
}

const addressOf = (page) => page.evaluate(() => location.pathname + location.search + location.hash);
const go = (page, to) => page.evaluate((name) => window.playerRouter.navigate(name), to);
async function expectScene(page, name, address, id = 'player') {
  await page.waitForFunction(`${id}Router.currentRoute?.name === '${name}'`);
  await allSettled(page);
  (await shoot(page, `#${id}`)).expect(10, 10, COLORS[name]);
  assert.equal(await addressOf(page), address);
}

it('follows actions, links, Back and Forward, loads ahead, and moves focus', async () => {
  const page = await open(`${course('base="/course"')}<a href="/course/a">A</a>`, '/course/?id=7');
  const heard = () =>
    page.evaluate(`[document.activeElement.id, player.shadowRoot.querySelector('.announcer').textContent]`);
  await expectScene(page, 'a', '/course/?id=7');
  assert.deepEqual(await heard(), ['', '']);
  await page.waitForFunction(() =>
    performance.getEntriesByType('resource').some(({ name }) => name.endsWith('c.svg')),
  );
  await clickIn(page, 10, 10);
  await expectScene(page, 'c', '/course/c?id=7');
  assert.equal(page.requests.filter((name) => name === 'c.json').length, 1);
  assert.deepEqual(await heard(), ['player', 'c']);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expectScene(page, 'b', '/course/b?id=7');
  await page.click('#player >>> [part~=back-button]');
  await expectScene(page, 'c', '/course/c?id=7');
  await page.click('a');
  await expectScene(page, 'a', '/course/a');
  await page.goBack();
  await expectScene(page, 'c', '/course/c?id=7');
  await page.goForward();
  await expectScene(page, 'a', '/course/a');
  assert.deepEqual(await page.evaluate('changes'), [...'acbcaca']);
});

it('opens a deep link, and keeps scene and address through faults and rapid moves', async () => {
  const page = await open(course('base="/course/"'), '/course/b/', KIT + ROUTER);
  await expectScene(page, 'b', '/course/b/');
  const entries = await page.evaluate('history.length');
  assert.deepEqual([await go(page, 'nowhere'), await go(page, '/missing')], [false, false]);
  await expectScene(page, 'b', '/course/b/');
  await page.waitForFunction('errors.length === 2');
  assert.deepEqual(await page.evaluate('errors'), ['missing-reference', 'asset']);
  assert.match(site.warnings.splice(0).join('\n'), /^.*no route "nowhere".*\n.*missing\.json.*404.*$/);

  const race = (names) =>
    page.evaluate((all) => Promise.all(all.map((name) => window.playerRouter.navigate(name))), names);
  assert.deepEqual(await race(['slow', 'b']), [false, true]);
  assert.deepEqual(await race(['a', 'b']), [false, true]);
  await expectScene(page, 'b', '/course/b/');
  assert.deepEqual(await race(['a', 'slow', 'c']), [false, false, true]);
  await expectScene(page, 'c', '/course/c');
  assert.equal(await page.evaluate('history.length'), entries + 1);

  await page.evaluate(`document.querySelector('[name=b]').src = 't/missing.json'; history.back()`);
  await page.waitForFunction(`errors.length === 3 && location.pathname === '/course/c'`);
  await expectScene(page, 'c', '/course/c');
});

it('uses the fragment, takes late routes, and shares a page with a second router', async () => {
  const page = await open(
    course('mode="hash"', []) + course('mode="memory"', ['c', 'b'], 'other'),
    '/course/#/b',
  );
  await page.evaluate((html) => (window.playerRouter.innerHTML = html), ['a', 'b'].map(route).join(''));
  await expectScene(page, 'b', '/course/#/b');
  await clickIn(page, 10, 10, '#other');
  await expectScene(page, 'b', '/course/#/b', 'other');
  await clickIn(page, 10, 10);
  await expectScene(page, 'a', '/course/#/a');
  await page.evaluate(`location.hash = '/nowhere'`);
  await page.waitForFunction(`errors.length === 1 && location.hash === '#/a'`);
  assert.equal(site.warnings.splice(0).length, 1);
  await page.goBack();
  await expectScene(page, 'b', '/course/#/b');
  assert.equal(await page.evaluate('otherRouter.currentRoute.name'), 'b');
});

it("waits inside a player, works beside the page's own navigation, and stops when removed", async () => {
  const page = await open(
    `<scene-player id="player" width="100" height="100"><scene-router id="playerRouter" base="/course">${[...'abc'].map(route).join('')}</scene-router></scene-player>`,
    '/course/',
    KIT,
  );
  await allSettled(page);
  await page.evaluate(`player.progress = { stars: 1 }; import('/router.js').then((router) => {
    Object.assign(window, { router, seen: [] });
    router.configureNavigation({ navHandler: (path) => seen.push(path), pathExists: () => true });
  })`);
  await expectScene(page, 'a', '/course/');
  await page.evaluate(`player.run({ type: 'set-progress', 'var-name': 'stars', 'var-value': 2 })`);
  await page.evaluate(`router.navigate('/course/b')`);
  await expectScene(page, 'b', '/course/b');
  await go(page, 'c');
  const progress = await page.evaluate(async () => {
    const next = window.player.events('scene-progress-change').next();
    await window.player.run({ type: 'set-progress', 'var-name': 'seen', 'var-value': true });
    return (await next).value.detail.progress;
  });
  assert.deepEqual(progress, { stars: 2, 'last-location': 'b', seen: true });
  await page.evaluate(`router.navigate('/about'); window.playerRouter = playerRouter; playerRouter.remove()`);
  await clickIn(page, 10, 10);
  await page.evaluate(`router.navigate('/course/a')`);
  await expectScene(page, 'c', '/course/a');
  assert.deepEqual(await page.evaluate('seen'), ['/course/b', '/course/c', '/about', '/course/a']);
});

it('plays through the story, whose map ticks off what is done, also after a reload', async () => {
  const story = readFileSync(new URL('../../stories/scenes/course.html', import.meta.url), 'utf8');
  const page = await site.open(IMPORT_MAP + LOG + KIT + story.replace('controls=', 'paused controls='));
  async function arrive(name) {
    await page.waitForFunction(`changes.at(-1) === '${name}'`);
    await allSettled(page);
  }
  await arrive('map');
  for (const [name, x, y, ...clicks] of [
    ['orchard', 190, 195, [205, 220], [310, 150], [395, 225]],
    ['pond', 410, 275, [340, 250], [460, 170], [600, 220]],
    ['rocket', 620, 185, [555, 255], [445, 255], [665, 255]],
  ]) {
    const TICK = [x + 44, y - 54];
    assert.notDeepEqual((await shoot(page)).at(...TICK), [35, 139, 76]);
    await clickIn(page, x, y);
    await arrive(name);
    assert.equal(new URL(page.url()).hash, `#/${name}`);
    for (const place of clicks) await clickIn(page, ...place);
    await page.evaluate('island.advance(2500)');
    await arrive('map');
    (await shoot(page)).expect(...TICK, [35, 139, 76]);
  }
  await page.goBack();
  await arrive('rocket');
  await page.goForward();
  await arrive('map');
  await page.reload();
  await arrive('map');
  const picture = await shoot(page);
  for (const [x, y] of [
    [234, 141],
    [454, 221],
    [664, 131],
  ])
    picture.expect(x, y, [35, 139, 76]);

  // A lesson goes on where it was, also from the page's bare address.
  await clickIn(page, 190, 195);
  await arrive('orchard');
  await clickIn(page, 205, 220);
  await page.evaluate('island.advance(1000)');
  const before = await shoot(page);
  await page.goto(page.url().split('#')[0]);
  await arrive('orchard');
  assert.deepEqual([new URL(page.url()).hash, await page.evaluate('changes')], ['#/orchard', ['orchard']]);
  assert.ok(Math.abs((await shoot(page)).at(205, 220)[0] - before.at(205, 220)[0]) < 4);
  for (const place of [
    [310, 150],
    [395, 225],
  ])
    await clickIn(page, ...place);
  await page.evaluate('island.advance(2500)');
  await arrive('map');
});
