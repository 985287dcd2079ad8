// The commands that read pages: check, strings and pack.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { ROOT, serve } from '../../scripts/static-server.mjs';
import { NO_WEBGL, isFallbackNotice, visitIn } from '../support/lesson-pages.mjs';
import { allSettled, shoot, usePages } from '../support/pages.mjs';
import { platformPage } from '../support/scorm-platform.mjs';

const cwd = mkdtempSync(join(tmpdir(), 'scene-player-'));
after(() => rmSync(cwd, { recursive: true }));
const LIME = readFileSync(join(ROOT, 'test/fixtures/lime.png'));

function write(files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
}

function run(line, status = 0) {
  const result = spawnSync(process.execPath, [join(ROOT, 'bin/scene-player.mjs'), ...line.split(' ')], {
    cwd,
    encoding: 'utf8',
  });
  assert.equal(result.status, status, result.stdout + result.stderr);
  return result;
}

cpSync(join(ROOT, 'stories/assets/lessons'), join(cwd, 'assets/lessons'), { recursive: true });
cpSync(join(ROOT, 'stories/scenes/phonics.html'), join(cwd, 'phonics.html'));
write({
  'quiz.html': `<scene-player width="360" height="520" label="Fish &amp; <chips>" persist="quiz"><scene-lesson id="lesson" pass="0.7">
<scene-step><scene-question prompt="Which?"><scene-choice correct src="my café.png">ship</scene-choice><scene-choice>cat</scene-choice></scene-question></scene-step>
</scene-lesson></scene-player>`,
  'my café.png': LIME,
  'site/page/index.html': `<!doctype html><html lang="en"><meta charset="windows-1252"><title>A page</title>
<link rel="stylesheet" href="look.css"><script type="module" src="https://cdn.example/scene-player/auto.js"></script>
<scene-player id="player" width="300" height="100" background="white" src="data/scene.json"><scene-image src="../shared/a.png?v=2" width="50" height="50"></scene-image></scene-player>
<script type="module" src="code/main.js"></script>`,
  'site/page/look.css': 'body { margin: 0; background: url(/back.png) }',
  'site/page/back.png': LIME,
  'site/page/code/main.js': `import { pixi } from 'scene-player'; import { x } from './place.js';
const made = document.querySelector('scene-player').appendChild(document.createElement('scene-rect'));
made.setPosition(x, 0); made.fill = pixi ? 'blue' : 'red';`,
  'site/page/code/place.js': 'export const x = 200;',
  'site/page/data/scene.json': JSON.stringify({
    format: 'scene-player/1',
    objects: {
      b: { type: 'image', src: '/media/b.png', x: 100, width: 50, height: 50 },
      c: { type: 'image', src: 'c.png' },
    },
    'scene-objects': [['b', 'c']],
  }),
  'site/page/media/b.png': LIME,
  'site/page/data/c.png': LIME,
  'site/shared/a.png': LIME,
});

describe('check', () => {
  it('passes the stories that are lessons', () => {
    for (const name of ['plant', 'scenario', 'memory'])
      cpSync(join(ROOT, `stories/scenes/${name}.html`), join(cwd, `${name}.html`));
    assert.equal(
      run('check phonics.html plant.html scenario.html memory.html quiz.html').stdout,
      'No problems in 5 files.\n',
    );
  });

  it('names the mistakes of a page and of a template, with their places', () => {
    write({
      'bad.html': `<scene-lesson><scene-step name="one"><scene-question id="q1"><scene-choice corect>a</scene-choice></scene-question></scene-step>
<scene-step goto="onee"><scene-question ask="match" tries="two"><scene-choice goes-in="x">a</scene-choice></scene-question></scene-step></scene-lesson>
<scene-strings lang="es" src="es.json"></scene-strings><scene-txt></scene-txt>`,
      'bad.json': JSON.stringify({
        format: 'scene-player/1',
        objects: { q: { type: 'question', ask: 'text' } },
        'scene-objects': [['q']],
      }),
    });
    const lines = run('check bad.html bad.json', 1).stdout.split('\n');
    [
      /^bad.html: line 1: <scene-question id="q1">: It has no right answer/,
      /line 1: .*"corect" is ignored. Did you mean "correct"/,
      /line 2: <scene-step>: goto="onee" names no step. Did you mean "one"/,
      /line 2: .*tries="two" is not a number/,
      /line 2: .*goes-in="x" names no target/,
      /line 3: <scene-strings>: src="es.json" names no file/,
      /line 3: .*Did you mean <scene-text>/,
      /^bad.json: objects.q: It has no right answer/,
      /^8 problems in 2 files/,
    ].forEach((pattern, i) => assert.match(lines[i], pattern));
  });
});

describe('strings', () => {
  it("lists a page's words and URLs, and the kit's own", () => {
    const listed = JSON.parse(run('strings phonics.html --lang es').stdout);
    const spanish = JSON.parse(readFileSync(join(cwd, 'assets/lessons/es.json'), 'utf8'));
    assert.deepEqual(Object.fromEntries(Object.entries(listed).filter(([, text]) => text)), spanish);
    assert.equal(listed['assets/lessons/sun.svg'], '');
  });

  it('keeps the translations of the file that it writes, also as XLIFF', () => {
    run('strings quiz.html -o fr.xlf --lang fr');
    const file = () => readFileSync(join(cwd, 'fr.xlf'), 'utf8');
    write({
      'fr.xlf': file().replace('<target></target>', '<target>Poisson &amp; <![CDATA[<frites>]]></target>'),
    });
    run('strings quiz.html -o fr.xlf');
    assert.match(
      file(),
      /<source>Fish &amp; &lt;chips&gt;<\/source>\s*<target>Poisson &amp; &lt;frites&gt;</,
    );
    assert.match(run('strings quiz.html -o quiz.html', 2).stderr, /one of the files that it is made from/);
  });
});

describe('pack', () => {
  const site = usePages({ args: NO_WEBGL, ignores: isFallbackNotice });
  const servers = [];
  after(() => servers.forEach((server) => server.close()));

  function unpack(page, target) {
    assert.equal(run(`pack ${page} --for ${target} -o out/${target}.zip`).stderr, '');
    return unzipSync(readFileSync(join(cwd, `out/${target}.zip`)));
  }

  /** Serves a package alone, in a folder. A request for anything else is a warning. */
  async function host(files, more) {
    const routes = Object.fromEntries(
      Object.entries(files).map(([name, bytes]) => [`/course/${name}`, bytes]),
    );
    const otherwise = (path) =>
      void (path === '/favicon.ico' || site.warnings.push(`${path} is not in the package`));
    return servers[servers.push(await serve({ routes: { ...routes, ...more }, otherwise })) - 1].url;
  }

  async function expectSite(page) {
    await allSettled(page);
    const picture = await shoot(page);
    for (const [x, color] of [
      [20, [0, 255, 0]],
      [120, [0, 255, 0]],
      [220, [0, 0, 255]],
    ])
      picture.expect(x, 20, color);
    (await shoot(page, 'html')).expect(400, 50, [0, 255, 0]);
  }

  it('lists each file in a manifest that is well formed, and takes only the parts of the kit that are used', async () => {
    const page = await site.open('');
    for (const [target, name, rule] of [
      ['scorm12', 'imsmanifest.xml', /masteryscore>70</],
      ['scorm2004', 'imsmanifest.xml', /minNormalizedMeasure>0.7</],
      ['cmi5', 'cmi5.xml', /moveOn="CompletedAndPassed" masteryScore="0.7"/],
    ]) {
      const { [name]: manifest, ...files } = unpack('quiz.html', target);
      const read = await page.evaluate((text) => {
        const xml = new DOMParser().parseFromString(text, 'application/xml');
        const listed = Array.from(xml.querySelectorAll('file'), (file) =>
          decodeURIComponent(file.getAttribute('href')),
        );
        return { title: xml.querySelector('parsererror, title').textContent, listed };
      }, strFromU8(manifest));
      assert.deepEqual(read, {
        title: 'Fish & <chips>',
        listed: target === 'cmi5' ? [] : Object.keys(files).sort(),
      });
      assert.match(strFromU8(manifest), rule);
      assert.deepEqual(
        Object.keys(files).filter((file) =>
          /diagram|dagre|spine|router|activity|flipbook|video|adapt/.test(file),
        ),
        [],
      );
      assert.doesNotMatch(strFromU8(files['index.html']), /persist/);
    }
  });

  it('makes a lesson that a platform grades', async () => {
    const url = await host(unpack('quiz.html', 'scorm12'), { '/platform.html': platformPage('scorm12') });
    const page = await site.open(`${url}/platform.html`);
    await page.evaluate(() => window.platform.launch('/course/index.html'));
    const visit = await visitIn(page.frames().at(-1));
    for (const name of ['ship', 'Check', 'Next', 'Start again'])
      await (await visit.frame.waitForSelector(`aria/${name}`)).click();
    assert.deepEqual(
      await page.evaluate(() => [window.platform.record.core.lesson_status, window.platform.refused]),
      ['passed', []],
    );
  });

  it('follows styles, modules, templates and files above the page, for a server and for one file', async () => {
    await expectSite(
      await site.open(`${await host(unpack('site/page/index.html', 'web'))}/course/index.html`),
    );
    run('pack site/page/index.html --for single -o alone/site.html');
    await expectSite(await site.open(pathToFileURL(join(cwd, 'alone/site.html')).href));
  });

  it('makes one file that speaks both its languages from disk', async () => {
    run('pack phonics.html --for single -o alone/phonics.html');
    const page = await site.open(pathToFileURL(join(cwd, 'alone/phonics.html')).href);
    await allSettled(page);
    await page.select('#language', 'es');
    for (const name of ['Seguir', 'sol', 'Comprobar'])
      await (await page.waitForSelector(`aria/${name}`)).click();
    await allSettled(page);
    assert.equal(await page.$eval('scene-lesson', (lesson) => lesson.result.raw), 1);
  });

  it('stops at a missing file, by name, and explains its usage', () => {
    write({
      'lost.html':
        '<scene-image src="my café.png"></scene-image>\n<scene-audio src="gone.mp3"></scene-audio><scene-strings lang="de" src="de.json"></scene-strings>',
      'de.json': '{"my café.png": "weg.png"}',
    });
    assert.equal(
      run('pack lost.html --for web -o lost.zip', 1).stderr,
      'lost.html, line 2: "gone.mp3" is missing.\nde.json: "weg.png" is missing.\nNothing was written.\n',
    );
    assert.equal(existsSync(join(cwd, 'lost.zip')), false);
    for (const line of ['pack quiz.html', 'pack quiz.html --for moodle', 'pack quiz.html --for web --strict'])
      assert.match(run(line, 2).stderr, /Usage: scene-player pack/);
    assert.match(
      run('pack quiz.html --for single -o quiz.html', 2).stderr,
      /one of the files that it is made from/,
    );
  });
});
