// Makes a package of a page, for the `pack` command and for the editor.
import { init } from 'es-module-lexer';
import { strToU8, zipSync } from 'fflate';
import { serialize } from 'parse5';
import { basename, dirname, extname, join, relative, resolve, sep } from 'pathe';
import { readNumber } from '../../engine/values/numbers.js';
import { attributeOf, setAttribute } from '../page/html.js';
import { problemsOfLessons } from '../page/lesson-problems.js';
import type { Page } from '../page/page.js';
import { pathOf, toUrl } from '../page/urls.js';
import { Contents } from './contents.js';
import { completeHead, connectToPlatform, settleRouters, titleOf } from './frame.js';
import { gather } from './gather.js';
import { START } from './kit.js';
import { cmi5, scorm12, scorm2004, type Course } from './manifests.js';
import { inlineFiles } from './single.js';

interface Packed {
  bytes: Uint8Array;
  /** The number of files in it. */
  size: number;
}

export interface Package {
  /** Unset if there are problems. */
  file?: Packed & { name: string };
  problems: string[];
  warnings: string[];
  /** The paths of the files that it is made from. */
  sources: string[];
}

const MANIFESTS = new Map<string, [name: string, write: (course: Course) => string]>([
  ['scorm12', ['imsmanifest.xml', scorm12]],
  ['scorm2004', ['imsmanifest.xml', scorm2004]],
  ['cmi5', ['cmi5.xml', cmi5]],
]);
export const TARGETS = [...MANIFESTS.keys(), 'web', 'single'];
/** One date for all files, so that the same lesson makes the same package. */
const DATE = new Date(2000, 0, 1);
/** Keeps the place of megabytes of markup, which need not be parsed. */
const FILES_MARK = '<!--files of scene-player-->';

function passOf(page: Page): number | undefined {
  const [lesson] = page.ofType('question').length ? page.ofType('lesson') : [];
  const mark = readNumber((lesson ?? page.ofType('lms')[0])?.props.pass, { '%': 0.01 }) ?? (lesson && 0.6);
  return mark >= 0 && mark <= 100 ? (mark > 1 ? mark / 100 : mark) : undefined;
}

async function zip(
  page: Page,
  contents: Contents,
  course: Omit<Course, 'files'>,
  target: string,
): Promise<Packed> {
  const kit = [...(await contents.kit.files())].map(
    ([name, text]) => [join(contents.kitFolder, name), text] as const,
  );
  const all = new Map<string, string | Uint8Array>([...contents.files, ...contents.modules, ...kit]);
  // Files above the page keep their places, and the page then says where it was among them.
  let top = page.folder;
  while ([...all.keys()].some((path) => relative(top, path).split(sep)[0] === '..')) top = dirname(top);
  const base = top === page.folder ? '' : `<base href="${toUrl(relative(top, page.folder))}/">\n`;
  const manifest = MANIFESTS.get(target);
  settleRouters(page, !base, manifest !== undefined);
  completeHead(
    page,
    course.title,
    `${base}<script type="module" src="scene-player/${START}"></script>`,
    false,
  );

  const files = new Map(
    [...all].map(([path, content]) => [relative(top, path).replaceAll(sep, '/'), content]),
  );
  files.set('index.html', serialize(page.document));
  if (manifest) files.set(manifest[0], manifest[1]({ ...course, files: [...files.keys()].sort() }));
  const entries = [...files].map(
    ([name, content]) => [name, typeof content === 'string' ? strToU8(content) : content] as const,
  );
  return { bytes: zipSync(Object.fromEntries(entries), { mtime: DATE }), size: files.size };
}

async function single(page: Page, contents: Contents, title: string): Promise<Packed> {
  const start = contents.specifierOf(join(contents.kitFolder, START), page.folder);
  settleRouters(page, true);
  completeHead(page, title, `${FILES_MARK}\n<script type="module">import '${start}';</script>`, true);
  const files = inlineFiles(contents, await contents.kit.files(), page.folder);
  return { bytes: strToU8(serialize(page.document).replace(FILES_MARK, () => files)), size: 1 };
}

/** Finds the files that a page needs, and points the page to their places in the package. */
export async function contentsOf(page: Page, name: string, target: string, root: string): Promise<Contents> {
  if (!page.find('scene-player'))
    throw new Error(`"${name}" has no <scene-player>, so there is nothing to pack.`);
  if (page.find('base'))
    throw new Error(
      `"${name}" has a <base>, which would lead out of the package. Take it away, and use --root.`,
    );
  const contents = new Contents(page.folder, root, target === 'single');
  await init();
  await gather(page, contents, name, target === 'single');
  return contents;
}

/** `name` is what messages call the page. */
export async function makePackage(
  page: Page,
  name: string,
  target: string,
  options: { title?: string; root?: string; include?: string[] } = {},
): Promise<Package> {
  const [isSingle, stem, root] = [
    target === 'single',
    basename(name, extname(name)),
    resolve(options.root ?? page.folder),
  ];
  const contents = await contentsOf(page, name, target, root);
  for (const path of options.include ?? []) contents.addFolder(resolve(path));
  const sources = [page.path, ...contents.files.keys(), ...contents.modules.keys()];
  if (contents.problems.size) return { problems: [...contents.problems], warnings: [], sources };

  const warnings: string[] = [];
  for (const { place, message } of problemsOfLessons(page.top, page.lang))
    warnings.push(`${name}: ${place}: warning: ${message}`);
  for (const url of contents.remote)
    warnings.push(`warning: "${url}" is not in the package, and needs the network.`);
  for (const link of page.elements.filter(({ tagName }) => tagName === 'a')) {
    const url = attributeOf(link, 'href') ?? '';
    if (/\.html?$/i.test(pathOf(url, page.folder, root) ?? ''))
      warnings.push(`warning: the link to "${url}" leads out of the package, which has one page.`);
  }
  if (MANIFESTS.has(target)) {
    connectToPlatform(page);
    contents.kit.addType('lms', true);
    if (!contents.canFinish)
      warnings.push('warning: nothing in it finishes, so the platform will never mark it complete.');
  }
  // For the URLs of templates that begin with a slash.
  for (const { element } of page
    .ofType('player')
    .filter(({ props }) => !props['asset-base'] && (props.src ?? page.find('scene-router'))))
    setAttribute(element!, 'asset-base', `${toUrl(relative(page.folder, root)) || '.'}/`);
  const title = options.title ?? titleOf(page) ?? stem;
  const course = { title, lang: page.lang ?? 'en', pass: passOf(page) };
  const { bytes, size } = await (isSingle
    ? single(page, contents, title)
    : zip(page, contents, course, target));
  const file = { name: `${stem}-${target}.${isSingle ? 'html' : 'zip'}`, bytes, size };
  return { file, problems: [], warnings, sources };
}
