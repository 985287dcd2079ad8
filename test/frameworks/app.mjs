// Installs, builds and serves an example outside the checkout, where it can find only what it declares.
import assert from 'node:assert/strict';
import { exec, spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { ROOT, serve } from '../../scripts/static-server.mjs';

/** Kept between runs, so that only the kit is installed again. */
const WORK = join(tmpdir(), 'scene-player-frameworks');
const MADE = ['node_modules', 'package-lock.json', 'dist', '.next', '.angular'];
const ENV = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NG_CLI_ANALYTICS: 'false', NO_COLOR: '1' };
export const INSTALL = 'npm install --engine-strict --ignore-scripts --prefer-offline --no-audit --no-fund';

const attempt = (command, cwd, env) =>
  new Promise((resolve) =>
    exec(command, { cwd, env: { ...ENV, ...env } }, (error, stdout, stderr) =>
      resolve({ failed: Boolean(error), output: stdout + stderr }),
    ),
  );

async function run(command, cwd, env) {
  const { failed, output } = await attempt(command, cwd, env);
  assert.ok(!failed, `"${command}" failed in ${cwd}:\n${output}`);
  return output;
}

/** Packs the present build, and gives the path of the file. */
export async function pack() {
  assert.ok(existsSync(join(ROOT, 'dist/cdn')), 'There is no build to pack. Run "npm run build".');
  mkdirSync(WORK, { recursive: true });
  await run(`npm pack --ignore-scripts --pack-destination "${WORK}"`, ROOT);
  const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json')));
  return join(WORK, `${name}-${version}.tgz`);
}

export class App {
  #stops = [];

  constructor(name) {
    this.name = name;
    this.folder = join(WORK, name);
  }

  run = (command, env) => run(command, this.folder, env);
  attempt = (command) => attempt(command, this.folder);

  /** Copies a file or folder of test/frameworks into the app. */
  add(from, to) {
    cpSync(join(ROOT, 'test/frameworks', from), join(this.folder, to), { recursive: true });
  }

  async serve(path, routes) {
    const server = await serve({ folders: [join(this.folder, path)], routes });
    this.#stops.push(server.close);
    return server.url;
  }

  /** Leaves the address of the production build in `url`. */
  async start(tarball) {
    this.#copy();
    await this.run(`${INSTALL} "${tarball}"`);
    if (this.name === 'html') return void (this.url = `${await this.serve('.')}/index.html`);
    if (this.name === 'next') {
      // Its build is slow, so one serves for both pages.
      this.add('probes/next', 'app/probe');
      this.add('probes/react/Probe.tsx', 'app/probe/Probe.tsx');
    }
    await this.run('npm run build');
    this.url = this.name === 'next' ? await this.#startNext() : `${await this.serve('dist')}/index.html`;
  }

  stop() {
    for (const stop of this.#stops) stop();
  }

  #copy() {
    const { folder, name } = this;
    mkdirSync(folder, { recursive: true });
    const stale = readdirSync(folder).filter((file) => file !== 'node_modules');
    // The kit's version is the same in every run, so npm would keep the old copy.
    for (const path of [...stale, 'node_modules/scene-player'])
      rmSync(join(folder, path), { recursive: true, force: true });
    cpSync(join(ROOT, 'examples', name), folder, {
      recursive: true,
      filter: (path) => !MADE.includes(basename(path)),
    });
  }

  #startNext() {
    const args = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'];
    const server = spawn(process.execPath, args, {
      cwd: this.folder,
      env: ENV,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.#stops.push(() => server.kill());
    let output = '';
    return new Promise((resolve, reject) => {
      server.on('exit', () => reject(new Error(`Next.js stopped:\n${output}`)));
      server.stdout.on('data', (text) => {
        const [, url] = /(http:\/\/127\.0\.0\.1:\d+).*Ready/s.exec((output += text)) ?? [];
        if (url) resolve(url);
      });
    });
  }
}
