// Which test files there are, and which of them a change touches.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { ROOT } from '../static-server.mjs';

export const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .sort();

const isTest = (file) => /\.test\.(ts|mjs)$/.test(file);
export const isSource = (file) => /^src\/.*\.ts$/.test(file) && !isTest(file);
export const kindOf = (file) =>
  file.endsWith('.node.test.ts') ? 'logic' : file.endsWith('.test.ts') ? 'element' : 'page';
export const allTests = () => [...filesIn('src'), ...filesIn('test/pages')].filter(isTest);

const read = (file) => (existsSync(join(ROOT, file)) ? readFileSync(join(ROOT, file), 'utf8') : '');
const git = (...args) =>
  execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' }).split('\0').filter(Boolean);

/** The files that differ from a commit, new ones too. */
export const changedSince = (commit) => [
  ...git('diff', '--name-only', '-z', commit, '--'),
  ...git('ls-files', '--others', '--exclude-standard', '-z'),
];

/** Every test stands on these. */
const FOUNDATION =
  /^(src\/(engine|elements)\/|src\/(core|index)\.ts|test\/support\/|scripts\/|[^/]+\.(json|mjs)$)/;
/** These only gather the rest, so what they import does not touch their importers. */
const GATHERER = /^src\/((components\/)?[\w-]+|catalog\/loaders|auto-script\/index)\.ts$/;

const importsOf = (file) =>
  [...read(file).matchAll(/(?:from |import |import\()'(\.[^']+)\.js'/g)].map(([, path]) =>
    posix.join(posix.dirname(file), `${path}.ts`),
  );

/** The source files, and all that import them from above the foundation. */
function withImporters(files) {
  const importers = filesIn('src')
    .filter((file) => isSource(file) && !FOUNDATION.test(file) && !GATHERER.test(file))
    .map((file) => [file, importsOf(file)]);
  const found = new Set(files);
  for (const file of found)
    for (const [importer, imports] of importers) if (imports.includes(file)) found.add(importer);
  return [...found];
}

/** A test that runs a command imports this. */
const COMMAND = 'node:child_process';

/** What the text of a test, a story or a page of the manual would call a file. */
function wordsFor(file) {
  const [, area, name] = /^src\/([\w-]+)\/([\w-]+)/.exec(file) ?? [];
  if (area === 'components') return [`scene-${name.replace('rectangle', 'rect')}`, `'${name}'`, 'BUILT_INS'];
  if (area === 'packs') return [name];
  if (area === 'activity') return ['.load(', '.run(', 'action-', 'validateTemplate', '.json'];
  if (area === 'cli') return [COMMAND, 'dist/cli/'];
  // Packages and the site's pages play on auto.js too.
  if (area === 'auto-script') return ['auto.js', COMMAND, 'useSite'];
  if (file.startsWith('src/')) return [area ?? basename(file, '.ts')];
  const folder = posix.dirname(file);
  return [
    basename(file),
    `'${basename(file).split('.')[0]}'`,
    `'${folder}'`,
    ...(/^(site|docs|stories)/.test(file) ? ['useSite'] : []),
  ];
}

/** The tests beside the changed source and its importers, and those that name any of it or a story that does. */
export function testsFor(changed) {
  const tests = allTests();
  if (changed.some((file) => FOUNDATION.test(file) && !isTest(file))) return tests;
  const sources = withImporters(changed.filter(isSource));
  const others = changed.filter((file) => !isSource(file) && !isTest(file));
  const mentions = (words) => (file) => words.some((word) => read(file).includes(word));
  const words = [...sources, ...others].flatMap(wordsFor);
  words.push(...filesIn('stories/scenes').filter(mentions(words)).flatMap(wordsFor));
  const folders = sources.map((file) => `${posix.dirname(file)}/`).filter((folder) => folder !== 'src/');
  return tests.filter(
    (test) =>
      changed.includes(test) || folders.some((folder) => test.startsWith(folder)) || mentions(words)(test),
  );
}
