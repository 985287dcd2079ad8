import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { NO_WEBGL, QUESTIONS, isFallbackNotice, lessonOf, until, visitIn } from '../support/lesson-pages.mjs';
import { usePages } from '../support/pages.mjs';
import { RecordStore } from '../support/record-store.mjs';

const RIGHT = QUESTIONS.map(([, , response]) => response);
// A page that the browser does not keep for Back ends as a closed tab does, with its requests cut off.
const site = usePages({ args: [...NO_WEBGL, '--disable-back-forward-cache'], ignores: isFallbackNotice });

describe('<scene-lms> on cmi5', () => {
  let store, page;
  beforeEach(async () => {
    store = new RecordStore(site.server);
    site.server.routes['/au.html'] =
      `<!doctype html><html lang="en"><meta charset="utf-8"><script type="module" src="/auto.js"></script>${lessonOf(QUESTIONS)}<scene-lms for="player"></scene-lms>`;
    site.server.routes['/course.html'] = '<title>Course</title>';
    page = await site.open('');
  });
  afterEach(() => assert.deepEqual(store.violations, []));

  async function launch(data) {
    await page.goto(`${site.server.url}/au.html${store.launch(data)}`);
    return visitIn(page);
  }
  /** The browser does not say when the requests of a page that has gone have ended. */
  function lastRequests(left = Date.now()) {
    return until(() => Date.now() - Math.max(left, store.lastAsked) > 200);
  }
  async function leave() {
    await page.goto(`${site.server.url}/course.html`);
    await until(() => store.verbs.includes('terminated'));
    await lastRequests();
  }
  const defined = () => store.verbs.filter((verb) => verb !== 'answered');

  it('reports each answer and one pass over several visits, and nothing in a review', async () => {
    store.preferences = { audioPreference: 'off' };
    let visit = await launch({ masteryScore: 0.9 });
    assert.deepEqual(await visit.read('[document.querySelector("scene-lms").connection, player.muted]'), [
      'cmi5',
      true,
    ]);
    await visit.answer(...RIGHT.slice(0, 9));
    await leave();
    await until(() => store.verbs.length === 11 && store.documents.size);
    assert.equal(
      store.statements.find(({ object }) => object.id.endsWith('/my_word')).result.response,
      RIGHT[1],
    );

    visit = await launch({ masteryScore: 0.9, returnURL: `${site.server.url}/course.html` });
    assert.deepEqual(await visit.read('[lesson.step, lesson.result.raw]'), ['10', 9]);
    await visit.answer('wrong');
    await until(async () => /is saved/.test(await visit.notice()));
    await Promise.all([page.waitForNavigation(), page.click('scene-player >>> [part=notice] button')]);
    assert.deepEqual(
      [defined(), await page.title()],
      [['initialized', 'completed', 'passed', 'terminated'], 'Course'],
    );
    assert.deepEqual(store.statements.at(-2).result.score, { scaled: 0.9, raw: 9, min: 0, max: 10 });

    for (const launchMode of ['Review', 'Normal']) {
      visit = await launch({ launchMode });
      assert.equal(await visit.read('lesson.step'), 'result');
      await visit.read('player.reset()');
      await visit.answer(...RIGHT);
      await leave();
      assert.deepEqual(defined(), ['initialized', 'terminated']);
    }
  });

  it('records a pass that follows a fail in the next visit, and says so', async () => {
    const visit = await launch({ masteryScore: 0.95 });
    await visit.answer(...RIGHT.slice(0, 9), null);
    await until(() => store.verbs.includes('failed'));
    await visit.read('lesson.previous()');
    await visit.answer('z');
    await until(async () => /open this lesson again/.test(await visit.notice()));
    await leave();
    await launch({ masteryScore: 0.95 });
    await until(() => store.verbs.includes('passed'));
    assert.deepEqual(defined(), ['initialized', 'passed']);
    await leave();
  });

  it('tries a grade again, and keeps it over a closed tab', async () => {
    const visit = await launch();
    store.isDown = true;
    await visit.answer(...RIGHT.slice(0, 5));
    await until(async () => /not saved yet/.test(await visit.notice()));
    store.isDown = false;
    await until(async () => /is saved/.test(await visit.notice()));
    assert.equal(store.verbs.length, 6);
    store.isDown = true;
    await visit.answer(...RIGHT.slice(5));
    await until(async () => /not saved yet/.test(await visit.notice()));
    await page.goto(`${site.server.url}/course.html`);
    await lastRequests();
    store.isDown = false;
    await launch();
    await until(() => store.verbs.includes('passed'));
    assert.deepEqual(store.verbs, ['initialized', ...Array(5).fill('answered'), 'completed', 'passed']);
    assert.match(site.warnings.splice(0).join(), /answered 503/);
    await leave();
  });

  it('goes on after a reload, which has ended the visit, and records that later', async () => {
    await (await launch()).answer(...RIGHT.slice(0, 5));
    await until(() => store.verbs.length === 6);
    await page.reload();
    const visit = await visitIn(page);
    await visit.answer(...RIGHT.slice(5));
    await until(async () => /open this lesson again/.test(await visit.notice()));
    await page.goto(`${site.server.url}/course.html`);
    await launch();
    await until(() => store.verbs.includes('passed'));
    assert.equal(store.verbs.filter((verb) => verb === 'answered').length, 5);
  });
});
