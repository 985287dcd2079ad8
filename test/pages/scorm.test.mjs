import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { NO_WEBGL, QUESTIONS, isFallbackNotice, lessonOf, until, visitIn } from '../support/lesson-pages.mjs';
import { usePages } from '../support/pages.mjs';
import { platformPage } from '../support/scorm-platform.mjs';

const RIGHT = QUESTIONS.map(([, , response]) => response);
const LMS = '<script type="module" src="/auto.js"></script><scene-lms></scene-lms>';
let count = 0;

const site = usePages({ args: NO_WEBGL, ignores: isFallbackNotice });

for (const version of ['scorm12', 'scorm2004'])
  describe(`<scene-lms> on ${version}`, () => {
    let page;
    const platform = (key) => page.evaluate((name) => window.platform[name], key);
    /** The status, and the score in percent. */
    async function grade() {
      const {
        core,
        completion_status: completion,
        success_status: success,
        score,
      } = await platform('record');
      return core
        ? [core.lesson_status, +core.score.raw]
        : [completion === 'completed' ? success : completion, Math.round(100 * score.scaled)];
    }
    const leave = () => page.evaluate(() => window.platform.leave());
    afterEach(async () => assert.deepEqual(await platform('refused'), []));

    /** Gives a function that begins a visit. */
    async function enrol(markup) {
      const url = `/lesson-${count++}.html`;
      site.server.routes[url] = `<!doctype html><html lang="en"><meta charset="utf-8">${LMS}${markup}`;
      page = await site.open(platformPage(version));
      return async (options = {}) => {
        const opened = options.opens && new Promise((resolve) => page.once('popup', resolve));
        await page.evaluate((...args) => window.platform.launch(...args), url, options);
        return visitIn(opened ? await opened : page.frames().find((frame) => frame.url().endsWith(url)));
      };
    }

    it('reports each answer and the grade over several visits, and keeps them in a review', async () => {
      const launch = await enrol(lessonOf(QUESTIONS));
      let visit = await launch();
      assert.equal(await visit.read('document.querySelector("scene-lms").connection'), version);
      await visit.answer(...RIGHT.slice(0, 9));
      await visit.read('lesson.lastElementChild.firstChild.response = "unchecked"');
      await leave();
      const record = await platform('record');
      const interactions = Object.values(record.interactions);
      assert.deepEqual([await grade(), await platform('hasEnded')], [['incomplete', 0], true]);
      // The run-time drops the zeros at the end of a fraction.
      assert.match((record.core ?? record).session_time, /^(0+:00:(?!00$)\d\d(\.\d\d?)?|PT[\d.]+S)$/);
      assert.deepEqual(
        interactions.map(({ result }) => result),
        Array(9).fill('correct'),
      );
      assert.deepEqual(
        interactions.map((each) => `${each.type} ${each.student_response ?? each.learner_response}`),
        version === 'scorm12'
          ? [
              'choice a,b',
              'fill-in {lang=x} <b>[,]😀',
              'numeric 3.5',
              'fill-in 7/2',
              'fill-in {a}, b',
              'fill-in the',
              'sequencing a,b,a',
              'matching a.a',
              'fill-in one',
            ]
          : [
              'choice a_ship%2C_%5B%2C%5D_%C3%A9[,]%E7%8C%AB',
              'long-fill-in  {lang=x} <b>[,]😀',
              'numeric 3.5',
              'fill-in 7/2',
              'fill-in  {a}[,]b',
              'choice 2-the',
              'sequencing the[,]a_dog[,]the:2',
              'matching a.b[.]x_y',
              'choice one',
            ],
      );

      visit = await launch();
      assert.deepEqual(
        await visit.read('[lesson.step, lesson.result.raw, lesson.lastElementChild.firstChild.response]'),
        ['10', 9, 'unchecked'],
      );
      await visit.answer('wrong');
      await leave();
      assert.deepEqual(await grade(), ['passed', 90]);

      visit = await launch({ mode: 'review' });
      const writes = await platform('writes');
      assert.match(await visit.notice(), /review/);
      assert.equal(await visit.read('lesson.step'), 'result');
      await visit.read('player.reset()');
      await visit.answer(...RIGHT);
      await leave();
      assert.equal(await platform('writes'), writes);

      // A worse go costs nothing.
      visit = await launch();
      await visit.read('player.reset()');
      await visit.answer(...RIGHT.map(() => null));
      await leave();
      assert.deepEqual(await grade(), ['passed', 90]);
    });

    it("goes by the platform's mastery score, in a window of its own that is closed", async () => {
      const visit = await (await enrol(lessonOf(QUESTIONS.slice(-3))))({ opens: true, mastery: 0.9 });
      await visit.answer(RIGHT[7], RIGHT[8], null);
      assert.equal(await visit.read('lesson.result.isPassed'), false);
      await visit.frame.close({ runBeforeUnload: true });
      await until(() => platform('hasEnded'));
      const [status, percent] = await grade();
      assert.deepEqual([status, Math.round(percent)], ['failed', 67]);
    });

    it('tells the learner of a failed commit, and tries again, also in the next visit', async () => {
      const launch = await enrol(lessonOf(QUESTIONS.slice(-2)));
      const setDown = (isDown) => page.evaluate((value) => (window.platform.isDown = value), isDown);
      let visit = await launch();
      await setDown(true);
      await visit.answer(RIGHT[8]);
      assert.match(await visit.notice(), /not saved yet/);
      await setDown(false);
      await until(async () => /is saved/.test(await visit.notice()));
      await setDown(true);
      await visit.answer('z');
      await leave();
      assert.deepEqual(await grade(), ['incomplete', 0]);
      await setDown(false);
      visit = await launch();
      assert.deepEqual([await visit.read('lesson.step'), await grade()], ['result', ['passed', 100]]);
      assert.match(site.warnings.splice(0).join(), /did not store the work/);
    });

    if (version === 'scorm2004') {
      it('grades a template, and a course once all its scenes have finished', async () => {
        const template = (type) =>
          JSON.stringify({
            format: 'scene-player/1',
            actions: {
              end: {
                type: 'sequence-data',
                data: [{ type: 'start-activity' }, { type }, { type: 'finish-activity' }],
              },
            },
          });
        Object.assign(site.server.routes, {
          '/map.json': '{"objects": {}}',
          '/a.json': template('pick-correct'),
          '/b.json': template('pick-wrong'),
        });
        let launch = await enrol('<scene-player id="player" src="a.json"></scene-player>');
        await (await launch()).read('player.run("end")');
        await until(async () => (await grade())[0] === 'passed');

        const routes = ['map', 'a', 'b'].map(
          (name) =>
            `<scene-route name="${name}" path="/${name.replace('map', '')}" src="${name}.json"></scene-route>`,
        );
        launch = await enrol(
          `<scene-player id="player"></scene-player><scene-router id="router" for="player" mode="memory">${routes.join('')}</scene-router>`,
        );
        await (
          await launch()
        ).read('router.navigate("a").then(() => player.run("end")).then(() => router.navigate("b"))');
        await leave();
        assert.equal((await grade())[0], 'incomplete');
        const visit = await launch();
        assert.equal(await visit.read('router.currentRoute.name'), 'b');
        await visit.read('player.run("end")');
        await until(async () => (await grade())[0] === 'failed');
        assert.equal((await grade())[1], 50);
      });
      return;
    }

    it('resumes 40 questions within 4,096 characters, and keeps their marks if they do not fit', async () => {
      const launch = await enrol(
        lessonOf(
          Array.from({ length: 40 }, (_, i) => [
            `${QUESTIONS[i % 10][0].replace(/id=".*?"/, '')} shuffle`,
            QUESTIONS[i % 10][1],
          ]),
        ),
      );
      const all = Array.from({ length: 39 }, (_, i) => RIGHT[i % 10]);
      await (await launch()).answer(...all);
      await leave();
      const { length } = (await platform('record')).suspend_data;
      assert.ok(length < 2500, `It takes ${length} characters`);
      let visit = await launch();
      assert.deepEqual(
        await visit.read('lesson.result.questions.slice(0, 39).map(({ response }) => response)'),
        all,
      );

      await visit.read(`for (const [i, each] of document.querySelectorAll('[ask=text]').entries())
        Object.assign(each, { response: Array.from({ length: 990 }, (_, j) => String.fromCharCode(0x4e00 + ((i + 7) * j * j) % 9973)).join('') }).check()`);
      await leave();
      assert.match(
        site.warnings.splice(0).join(),
        /keeps 4096 characters.*leaves out the ends of long answers/,
      );
      visit = await launch();
      assert.deepEqual(await visit.read('[lesson.step, lesson.result.raw]'), ['40', 32]);
    });
  });

it('just plays where there is no platform', async () => {
  const visit = await visitIn(await site.open(LMS + lessonOf(QUESTIONS.slice(-1))));
  await visit.answer('z');
  assert.deepEqual(await visit.read('[document.querySelector("scene-lms").connection, lesson.result.raw]'), [
    'none',
    1,
  ]);
  assert.equal(await visit.notice(), '');
});
