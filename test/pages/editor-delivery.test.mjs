// What goes out of the editor: a whole lesson, previews, packages, films and drafts.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import { DESKTOP, driverOf, editorPage, scene } from '../support/editor-pages.mjs';
import { streamsOf } from '../support/films.mjs';
import { until, visitIn } from '../support/lesson-pages.mjs';
import { allSettled, shoot, usePages } from '../support/pages.mjs';
import { platformPage } from '../support/scorm-platform.mjs';

const site = usePages({ density: 0.5 });
const folder = mkdtempSync(join(tmpdir(), 'editor-'));
after(() => rmSync(folder, { recursive: true }));

const open = async (attributes) => driverOf(await site.open(editorPage(attributes), { viewport: DESKTOP }));
const save = ({ name, bytes }) => (writeFileSync(join(folder, name), bytes), join(folder, name));
const pressIn = async (frame, name) => (await frame.waitForSelector(`aria/${name}`)).click();

describe('someone who never sees the markup', () => {
  it('makes three steps with pictures, an animation and two questions, tries them on a phone, and hands in SCORM', async (test) => {
    const [user, began] = [await open(), Date.now()];
    const { keyboard } = user.page;
    await user.press('Start a lesson');
    await keyboard.type('Things that fly');
    await user.fill('Words', 'A rocket flies to space.');
    await user.fill('Label', 'Flying');
    await user.choose('Picture', 'stories/assets/rocket.svg');
    const [x, y, width, height] = await user.bounds('rocket');
    await user.drag([x + width / 2, y + height / 2], [230, 220]);
    await user.pick('Entrance', 'Rise');

    await user.press('Add step');
    await user.press('Multiple choice');
    await keyboard.type('Which one has wings?');
    await user.fill('Answer 1', 'ball');
    await user.fill('Answer 2', 'chick');
    await user.press('Delete answer 3');
    await user.press('Answer 2 is right');
    await user.press('Answer 1 is right');
    await user.choose('Picture of answer 1', 'stories/assets/ball.svg');
    await user.choose('Picture of answer 2', 'stories/assets/chick.svg');

    await user.press('Type a word');
    await keyboard.type('What flies to space?');
    await user.fill('Answer', 'rocket');

    await user.press('Preview');
    await user.press('Phone');
    const phone = await (await user.waitFor('iframe')).contentFrame();
    await phone.waitForFunction(
      () => innerWidth === 360 && document.querySelector('scene-timeline')?.currentTime === 700,
      { polling: 50 },
    );
    for (const name of ['Next', 'chick', 'Check']) await pressIn(phone, name);
    assert.equal(await phone.$eval('scene-lesson', ({ result }) => result.raw), 1);
    await user.press('Close preview');

    await user.press('Export');
    const { name, bytes } = await user.download('SCORM 1.2');
    test.diagnostic(`It took ${Math.round((Date.now() - began) / 1000)} s.`);
    assert.deepEqual(
      [name, await user.text('.outcome')],
      ['flying-scorm12.zip', `Downloaded ${name}, ${Math.ceil(bytes.length / 1000)} KB.`],
    );
    assert.equal(await user.page.$('scene-editor >>> .source'), null);

    const files = unzipSync(bytes);
    assert.match(Buffer.from(files['imsmanifest.xml']).toString(), /<title>Flying<\/title>/);
    for (const [path, content] of Object.entries(files))
      site.server.routes[`/course/${path}`] = Buffer.from(content);
    const platform = await site.open(platformPage('scorm12'));
    await platform.evaluate(() => window.platform.launch('/course/index.html'));
    const { frame } = await visitIn(
      platform.frames().find((each) => each.url().endsWith('/course/index.html')),
    );
    assert.ok(await frame.$eval('scene-svg', (picture) => picture.getBounds().height > 50));
    for (const control of ['Next', 'chick', 'Check', 'Next']) await pressIn(frame, control);
    await (await frame.waitForSelector('aria/[role="textbox"]')).type('Rocket\n');
    await frame.evaluate(() => document.querySelector('scene-lesson').next());
    await platform.evaluate(() => window.platform.leave());
    const { core } = await platform.evaluate(() => window.platform.record);
    assert.deepEqual([core.lesson_status, +core.score.raw], ['passed', 100]);
  });
});

describe('an export', () => {
  it("has the page's files and scripts in each form, and a missing file stops it by name", async () => {
    const page = `${scene(`<scene-image src="lime.png" width="40"></scene-image><scene-rect id="box" x="100" width="40" height="40" fill="red"></scene-rect>
      <scene-timeline><scene-tween target="box" to="y: 100" duration="200"></scene-tween></scene-timeline>`).replace(
      '600" height="400',
      '160" height="160',
    )}
      <script type="module">import 'scene-player'; box.fill = 'blue';</script>`;
    const user = await open('name="demo.html"');
    await user.open(page);
    await user.press('Export');
    assert.deepEqual(await user.download('Page'), { name: 'demo.html', bytes: Buffer.from(page) });
    assert.ok(
      ['cmi5.xml', 'lime.png', 'scene-player/auto.js'].every(
        Object.hasOwn.bind(null, unzipSync((await user.download('cmi5')).bytes)),
      ),
    );
    const { data } = PNG.sync.read((await user.download('PNG picture')).bytes);
    assert.deepEqual(
      [5, 110].map((x) => [...data.subarray((160 * 5 + x) * 4).subarray(0, 3)]),
      [
        [0, 255, 0],
        [0, 0, 255],
      ],
    );
    const [film] = streamsOf(save(await user.download('WebM video')));
    assert.deepEqual([film.codec_name, film.width], ['vp9', 160]);
    const single = save(await user.download('Single file'));

    await user.read(`editor.value = editor.value.replace('lime.png', 'gone.png')`);
    assert.equal(await user.download('Web folder'), undefined);
    assert.match(await user.text('.outcome'), /Nothing was exported.*line 2: "gone.png" is missing/);
    assert.ok(site.warnings.splice(0).every((warning) => warning.includes('gone.png')));

    const played = await site.open(pathToFileURL(single).href);
    await allSettled(played);
    (await shoot(played)).expect(400, 20, [0, 0, 255]);
  });
});

describe('a draft', () => {
  it('outlasts a reload, with words that were still being typed and a large picture, and follows a second tab', async () => {
    let user = await open('persist="mine"');
    const reload = async () => {
      await user.page.reload();
      user = await driverOf(user.page);
    };
    await user.press('Start a lesson');
    await user.page.keyboard.type('Half a headi');
    await reload();
    assert.match(await user.value(), /heading="Half a headi"/);

    const other = await open('persist="mine"');
    const broken = `${await user.value()}<!-- ${'x'.repeat(2e6)} --><scene-rect fill="`;
    await other.page.evaluate((text) => window.editor.edit(text), broken);
    await user.page.bringToFront();
    await until(async () => (await user.read('editor.value.length')) === broken.length);
    await reload();
    assert.ok((await user.value()) === broken);
  });
});
