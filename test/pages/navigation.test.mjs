import assert from 'node:assert/strict';
import { it } from 'node:test';
import { usePages } from '../support/pages.mjs';

const site = usePages();

/** A page that notes what is dispatched, and stops the browser from following the clicks that are left to it. */
async function open(markup) {
  const page = await site.open(`<style>a { display: block }</style>${markup}`);
  await page.evaluate(async () => {
    Object.assign(window, { router: await import('/router.js'), seen: [], asked: [], left: 0 });
    window.configure = (options) => {
      window.router.configureNavigation({
        navHandler: (path) => window.seen.push(path),
        pathExists: (path) => window.asked.push(path) && path.startsWith('/app'),
        ...options,
      });
      removeEventListener('click', window.last);
      addEventListener('click', window.last);
    };
    window.last = (event) => {
      if (!event.defaultPrevented) window.left++;
      event.preventDefault();
    };
  });
  return page;
}
const take = (page) => page.evaluate(() => window.seen.splice(0));
const entries = (page) => page.evaluate(() => history.length);

it('exports the same names in Node, and loads nothing of the kit', async () => {
  const page = await open('');
  assert.deepEqual(
    Object.keys(await import('scene-player/router')),
    await page.evaluate('Object.keys(router)'),
  );
  const files = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  assert.deepEqual(
    files.filter((name) => name.endsWith('.js')),
    [`${site.server.url}/router.js`],
  );
});

it('dispatches links of every kind, and Back and Forward', async () => {
  const page = await open(`<a href="/app/a?x=1#top"><b id="nested">A</b></a>
    <div id="host"><template shadowrootmode="open"><a href="/app/shadow" target="_self" style="display: block">B</a></template></div>
    <svg width="50" height="20"><a xlink:href="/app/svg"><rect id="svg" width="50" height="20"/></a></svg>
    <img id="area" src="/lime.png" width="40" height="40" usemap="#m"><map name="m"><area shape="default" href="/app/area"></map>`);
  await page.evaluate('configure()');
  assert.deepEqual(await take(page), []);
  for (const id of ['nested', 'host', 'svg', 'area']) await page.click(`#${id}`);
  assert.deepEqual(await take(page), ['/app/a?x=1#top', '/app/shadow', '/app/svg', '/app/area']);
  assert.equal(await page.evaluate('asked[0]'), '/app/a');
  await page.goBack();
  await page.goForward();
  await page.waitForFunction('seen.length === 2');
  assert.deepEqual(await take(page), ['/app/svg', '/app/area']);
});

it('leaves other clicks to the browser', async () => {
  const links = [
    'href="/app" target="_blank"',
    'href="/app" download',
    'href="/app" data-trigger',
    'href="/unknown"',
    `href="${site.server.url.replace('127.0.0.1', 'localhost')}/app"`,
    'name="no-href"',
  ];
  const page = await open(`${links.map((link, i) => `<a id="l${i}" ${link}>Link</a>`).join('')}
    <a id="plain" href="/app">Plain</a><a id="handled" href="/app">Handled</a>`);
  await page.evaluate(`configure(); document.addEventListener('click', (e) => e.target.id === 'handled' && e.preventDefault());
    addEventListener('auxclick', (e) => e.preventDefault())`);
  for (const i of links.keys()) await page.click(`#l${i}`);
  for (const key of ['Shift', 'Control', 'Alt', 'Meta']) {
    await page.keyboard.down(key);
    await page.click('#plain');
    await page.keyboard.up(key);
  }
  await page.click('#plain', { button: 'middle' });
  await page.click('#handled');
  await page.evaluate(() => document.head.insertAdjacentHTML('beforeend', '<base target="other">'));
  await page.click('#plain');
  assert.deepEqual(await page.evaluate('[seen, left]'), [[], links.length + 5]);
});

it('dispatches the current address only on request, with no second entry, and cleans up', async () => {
  const page = await open('<a href="/app">Link</a>');
  for (const call of ['navigate("/app")', 'dispatchCurrent()'])
    await assert.rejects(page.evaluate(`router.${call}`), /call configureNavigation/);
  await assert.rejects(page.evaluate('router.configureNavigation({})'), /navHandler must be a function/);
  const before = await entries(page);
  await page.evaluate('configure()');
  await page.click('a');
  await page.click('a');
  assert.deepEqual(await page.evaluate('[seen.splice(0), left]'), [['/app'], 0]);
  await page.evaluate('configure({ reloadSamePath: true })');
  await page.click('a');
  await page.evaluate('router.navigate("/app"); router.dispatchCurrent()');
  assert.deepEqual(await take(page), ['/app', '/app', '/app']);
  assert.equal(await entries(page), before + 1);

  await page.evaluate('router.unconfigureNavigation(); router.unconfigureNavigation()');
  await page.click('a');
  await page.goBack();
  assert.deepEqual(await page.evaluate('[seen, left]'), [[], 1]);
});

it('encodes queries', async () => {
  const page = await open('');
  await page.evaluate(`configure();
    router.navigate('/app?a=1#end', { q: 'ñ &', tag: ['x', 'y'], none: null, zero: 0 });
    router.navigate('/app', new URLSearchParams('b=1&b=2'));
    router.navigate('/app', [['c', 3]]);
    router.navigate('/app/é', {})`);
  assert.deepEqual(await take(page), [
    '/app?a=1&q=%C3%B1+%26&tag=x&tag=y&zero=0#end',
    '/app?b=1&b=2',
    '/app?c=3',
    '/app/%C3%A9',
  ]);
});
