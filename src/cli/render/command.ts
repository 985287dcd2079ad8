import { init } from 'es-module-lexer';
import { constants } from 'node:os';
import { basename, dirname, extname, join, relative, resolve, sep } from 'pathe';
import { serialize } from 'parse5';
import { messageOf } from '../../engine/values/errors.js';
import { readFps, readScale, readTime } from '../../packs/export/options.js';
import { protectSources } from '../files.js';
import { Contents } from '../../delivery/pack/contents.js';
import { completeHead, settleRouters } from '../../delivery/pack/frame.js';
import { gather } from '../../delivery/pack/gather.js';
import { START } from '../../delivery/pack/kit.js';
import { remove, setAttribute } from '../../delivery/page/html.js';
import { Page } from '../../delivery/page/page.js';
import { toUrl } from '../../delivery/page/urls.js';
import { UsageError, printable, type Command, type Options } from '../terminal.js';
import { findChrome, launchChrome } from './chrome.js';
import { Draft } from './draft.js';
import type { Job } from './driver.js';
import { FLAT, isFlat } from './flat.js';
import { Progress } from './progress.js';
import { OWN, serve, type Site } from './server.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** How long the page may go without a word, in ms. */
const PATIENCE = 120_000;
/** In place of an exit code: the scene has turned out to need WebGL. */
const AGAIN = -1;

type Files = Pick<Site, 'top' | 'page' | 'kitFolder' | 'texts'>;

function readJob(output: string, { fps, scale, from, to, at }: Options): Job {
  const format = /\.(mp4|webm|gif|png)$/i.exec(output)?.[1].toLowerCase() as Job['format'] | undefined;
  if (!format) throw new UsageError(`"${output}" must end in .mp4, .webm, .gif or .png.`);
  if (format === 'png' ? (fps ?? from ?? to) !== undefined : at !== undefined)
    throw new UsageError('--at is for a .png, and --fps, --from and --to are for a film.');
  try {
    const times = { from: readTime('from', from), to: readTime('to', to), at: readTime('at', at) };
    return {
      format,
      options: {
        ...times,
        scale: readScale(scale),
        fps: format === 'png' ? undefined : readFps(fps, format),
      },
    };
  } catch (error) {
    throw new UsageError(`--${messageOf(error)}`, { cause: error });
  }
}

/** Makes the page start at 0, the same each time, with the driver before all else. */
function prepare(page: Page, contents: Contents, root: string): Files {
  const { kitFolder, files, modules, kit } = contents;
  for (const { element, props } of page.ofType('player')) {
    for (const [name, value] of Object.entries({ paused: '', seed: props.seed ?? '1', persist: undefined }))
      setAttribute(element!, name, value);
    if (props.src && !props['asset-base'])
      setAttribute(element!, 'asset-base', `${toUrl(relative(page.folder, root)) || '.'}/`);
  }
  for (const { element } of page.ofType('lms')) remove(element!);
  settleRouters(page, false);
  const scripts = [`${OWN}job.js`, `${OWN}driver.js`, `scene-player/${START}`].map(
    (src) => `<script type="module" src="${src}"></script>`,
  );
  completeHead(page, 'Render', scripts.join('\n'), true);

  let top = page.folder;
  while (
    [root, ...files.keys(), ...modules.keys()].some((path) => relative(top, path).split(sep)[0] === '..')
  )
    top = dirname(top);
  const texts = [...files, ...modules].filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  );
  return {
    top,
    page: page.path,
    kitFolder,
    texts: new Map([...texts, [join(kitFolder, START), kit.start], [page.path, serialize(page.document)]]),
  };
}

/** Gives the exit code, or `AGAIN`. The draft is kept only with 0. */
async function film(
  files: Files,
  job: Job,
  draft: Draft,
  program: string,
  usesGpu: boolean,
): Promise<number> {
  const progress = new Progress();
  let end!: (code: number, ...lines: string[]) => void;
  const ended = new Promise<[number, ...string[]]>((resolve) => (end = (...outcome) => resolve(outcome)));
  const onFailure = (error: unknown): void => end(1, ...messageOf(error).split('\n'));
  const interrupt = (signal: (typeof SIGNALS)[number]): void =>
    end(128 + constants.signals[signal], 'Interrupted.');
  for (const signal of SIGNALS) process.on(signal, interrupt);
  const silence = setTimeout(
    () => end(1, `The page has done nothing for ${PATIENCE / 1000} seconds.`),
    PATIENCE,
  );
  const server = await serve({
    ...files,
    job,
    onFailure,
    onBytes: (bytes, position) => draft.write(bytes, position),
    onNews(news) {
      silence.refresh();
      if ('progress' in news) progress.show(news.progress);
      else if ('errors' in news) end(1, ...news.errors);
      else end('needsWebGl' in news ? AGAIN : 0);
    },
  });
  const closeChrome = launchChrome(program, server.url, usesGpu, onFailure);
  const [code, ...lines] = await ended;
  clearTimeout(silence);
  server.close();
  await Promise.all([closeChrome(), code ? undefined : draft.keep()]);
  if (!code) progress.show(1);
  progress.clear();
  // The server's address means nothing to the reader.
  const origin = `${new URL(server.url).origin}/`;
  for (const line of code > 0 ? [...lines, 'Nothing was written.'] : [])
    console.error(printable(line.replaceAll(origin, '')));
  return code;
}

export const render: Command = {
  usage: 'render PAGE [-o FILE] [--fps 30] [--scale 1] [--from 0] [--to 5s] [--at 2s]',
  help: `Renders the scene of a page or a fragment of markup to a film or a picture, in
this machine's Chrome, Chromium or Edge. CHROME_PATH chooses one.

Options:
  -o, --output FILE  An .mp4, .webm, .gif or .png. By default, the page's name with .mp4
  --fps NUMBER       Frames per second
  --scale NUMBER     Pixels for each unit of the scene
  --from TIME        Where the film starts, such as 1500 or 1.5s
  --to TIME          Where it ends. By default, at the end of the timeline
  --at TIME          The moment that a .png shows
  --gpu              Draws on the graphics card. Its pixels may differ between machines
  --root FOLDER      What / stands for in URLs. By default, the page's folder

Exit code: 0 if it is written, 1 if the scene has an error, 2 for bad usage.`,
  options: ['output', 'fps', 'scale', 'from', 'to', 'at', 'gpu', 'root'],

  async run([name, ...others], options) {
    if (others.length) throw new UsageError('Give one page. Put -o before the file to write.');
    const output = options.output ?? `${basename(name, extname(name))}.${options.at ? 'png' : 'mp4'}`;
    const job = readJob(output, options);
    const page = new Page(name);
    if (!page.find('scene-player'))
      throw new Error(`"${name}" has no <scene-player>, so there is nothing to render.`);
    if (page.find('base'))
      throw new Error(
        `"${name}" has a <base>, which would lead away from its files. Take it away, and use --root.`,
      );
    const program = findChrome();
    const root = resolve(options.root ?? page.folder);
    const contents = Object.assign(new Contents(page.folder, root, false), { holdsBytes: false });
    await init();
    await gather(page, contents, name, false);
    if (contents.problems.size) {
      for (const line of [...contents.problems, 'Nothing was written.']) console.error(printable(line));
      return 1;
    }
    protectSources(output, [page.path, ...contents.files.keys()]);
    const usesGpu = Boolean(options.gpu);
    // A picture is one frame, which is quick either way.
    const triesFlat = !usesGpu && job.format !== 'png' && isFlat(page, contents.code);
    const files = prepare(page, contents, root);
    const draft = new Draft(output);
    try {
      let code = triesFlat
        ? await film(files, { ...job, flatTypes: FLAT.source }, draft, program, false)
        : AGAIN;
      if (code === AGAIN) {
        draft.clear();
        code = await film(files, job, draft, program, usesGpu);
      }
      if (!code) console.log(`Wrote ${output}: ${Math.ceil(draft.size / 1000)} KB.`);
      return code;
    } finally {
      draft.close();
    }
  },
};
