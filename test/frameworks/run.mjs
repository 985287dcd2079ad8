// Tries the packed kit in each web app of examples/. Usage: npm run test:frameworks [-- react vue …]
import { after, before, describe } from 'node:test';
import { usePages } from '../support/pages.mjs';
import { App, pack } from './app.mjs';
import { testEntries, testSubPath } from './bundling.mjs';
import { testDiagram } from './diagram.mjs';
import { testFilm } from './film.mjs';
import { testOrchard } from './orchard.mjs';
import { testAngularProbe, testNextProbe, testViteProbe } from './probe.mjs';
import { testQuiz } from './quiz.mjs';
import { testTypes } from './types.mjs';

const EVERY_APP = [testOrchard, testQuiz, testFilm];
const SUITES = {
  html: [testEntries, testSubPath],
  react: [testViteProbe, testDiagram, testTypes],
  vue: [testViteProbe, testTypes],
  svelte: [testViteProbe, testTypes],
  angular: [testAngularProbe],
  next: [testNextProbe, testTypes],
};

const known = Object.keys(SUITES);
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no example "${unknown}". Try ${known.join(', ')}.`);
  process.exit(1);
}

const tarball = await pack();

for (const name of names) {
  describe(name, () => {
    const app = new App(name);
    before(() => app.start(tarball));
    const site = usePages({ network: true });
    after(() => app.stop());
    for (const suite of [...EVERY_APP, ...SUITES[name]]) suite(app, site);
  });
}
