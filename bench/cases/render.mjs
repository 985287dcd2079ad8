import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser } from '../../scripts/browser.mjs';
import { ROOT } from '../../scripts/static-server.mjs';
import { FILM, markupOf } from '../film/circles.mjs';
import { installPeers } from '../harness/bundles.mjs';
import { figure, printTable, verdict } from '../harness/report.mjs';
import { expectEqual, median } from '../page/tools.js';

const REMOTION = join(ROOT, 'bench/film/remotion');
const COUNT_FRAMES =
  '-v error -count_frames -select_streams v -show_entries stream=nb_read_frames -of csv=p=0';

/** The seconds that a whole command takes. Its film must have every frame. */
function time([program, ...args], output, cwd) {
  const began = performance.now();
  execFileSync(program, [...args, output], { cwd, stdio: 'pipe' });
  const seconds = (performance.now() - began) / 1000;
  expectEqual(
    `The frames of ${args[0]}`,
    parseInt(execFileSync('ffprobe', [...COUNT_FRAMES.split(' '), output])),
    FILM.frames,
  );
  rmSync(output);
  return seconds;
}

export const render = {
  title: 'Rendering five seconds of 720p',
  subjects: ['kit', 'remotion'],
  counts: [60],
  steps: {},
  async run(_session, { subjects, rounds }) {
    const folder = mkdtempSync(join(tmpdir(), 'scene-player-bench-'));
    const chrome = (process.env.CHROME_PATH = await findBrowser());
    const commands = {};
    for (const [scene, filters] of Object.entries({ plain: '', filtered: 'drop-shadow(0 4 4 black)' })) {
      const page = join(folder, `${scene}.html`);
      writeFileSync(page, markupOf(filters));
      commands[`kit ${scene}`] = [process.execPath, join(ROOT, 'bin/scene-player.mjs'), 'render', page, '-o'];
      commands[`screenshots ${scene}`] = [process.execPath, join(ROOT, 'bench/film/screenshots.mjs'), page];
    }
    if (subjects.includes('remotion')) {
      installPeers(REMOTION);
      const options = [
        `--browser-executable=${chrome}`,
        '--chrome-mode=chrome-for-testing',
        '--concurrency=100%',
      ];
      commands.remotion = [
        join(REMOTION, 'node_modules/.bin/remotion'),
        'render',
        ...options,
        'index.mjs',
        'circles',
      ];
    }
    const runs = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
    try {
      for (let round = 0; round < rounds; round++)
        for (const [name, command] of Object.entries(commands))
          runs[name].push(time(command, join(folder, 'out.mp4'), REMOTION));
    } finally {
      rmSync(folder, { recursive: true });
    }
    const row = (title, scene, other, must) => {
      const [own, others] = [median(runs[`kit ${scene}`]), median(runs[other])];
      return [
        title,
        figure(own),
        figure(others),
        `${(others / own).toFixed(1)}×`,
        must ? verdict(title, others / own >= must, `≥ ${must}×`) : '',
      ];
    };
    printTable(
      ['The whole command, against', 'Kit, s', 'The other, s', 'As fast', 'Must be'],
      [
        row('Screenshots piped to ffmpeg', 'plain', 'screenshots plain', 2),
        row('The same, with a filter that needs WebGL', 'filtered', 'screenshots filtered', 2),
        ...(runs.remotion ? [row('Remotion, drawing SVG', 'plain', 'remotion')] : []),
      ],
    );
  },
};
