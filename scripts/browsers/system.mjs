// What the browsers need from the machine: programs, a display and a sound device.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

export const isRoot = process.getuid?.() === 0;

/** The first of these programs that is on the `PATH`. A full path stands for itself. */
export const findProgram = (...names) =>
  names
    .flatMap((name) =>
      name.startsWith('/') ? name : process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
    )
    .find((path) => existsSync(path));

const aptGet = (...args) =>
  spawnSync('apt-get', args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
    .status === 0;

const isInstalled = (name) =>
  spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status}', name]).stdout?.toString() ===
  'installed';

/** As root on Debian, installs those of the packages that are missing. Elsewhere it does nothing. */
export function installPackages(packages, options = []) {
  if (!isRoot || !existsSync('/etc/debian_version')) return;
  const missing = packages.filter((name) => !isInstalled(name));
  if (!missing.length) return;
  console.log(`Installing ${missing.join(', ')} with apt-get.`);
  if (aptGet('update')) aptGet('install', '-y', ...options, ...missing);
}

export const CHROMIUM = ['chromium', 'chromium-headless-shell', 'fonts-liberation'];

export const installChromium = () => installPackages(CHROMIUM, ['--no-install-recommends']);

/** The tests read films back with it. */
export const installFfmpeg = () =>
  findProgram('ffprobe') ?? installPackages(['ffmpeg'], ['--no-install-recommends']);

const hasDisplay = () =>
  process.platform !== 'linux' || !!(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Installs packages, with what it takes to draw and to play sound on a machine that has no screen. */
export function installForDrawing(packages) {
  const drawing = [
    'libgl1',
    'libegl1',
    'libgles2',
    'libgl1-mesa-dri',
    'fonts-dejavu-core',
    'fonts-liberation',
  ];
  installPackages(
    [...packages, ...drawing, ...(hasDisplay() ? [] : ['xvfb', 'pulseaudio'])],
    ['--no-install-recommends'],
  );
}

/** Firefox runs no `AudioContext` without a device. This one discards its sound, and ends with this process. */
async function startSilentSpeaker() {
  const program = findProgram('pulseaudio');
  if (process.env.PULSE_SERVER || !program) return;
  const folder = mkdtempSync(join(tmpdir(), 'scene-player-sound-'));
  const socket = join(folder, 'socket');
  // Without `norewinds`, the sink takes up to 2 s to start a stream, and a player goes on in silence after 1 s.
  const modules = [
    'module-null-sink norewinds=1',
    `module-native-protocol-unix socket=${socket} auth-anonymous=1`,
  ];
  const options = ['-n', '--exit-idle-time=-1', '--use-pid-file=no', '--realtime=no', '--high-priority=no'];
  const server = spawn(program, [...options, ...modules.map((module) => `--load=${module}`)], {
    stdio: 'ignore',
    env: { HOME: folder, XDG_RUNTIME_DIR: folder },
  });
  server.unref();
  process.on('exit', () => {
    server.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  });
  for (let tries = 0; !existsSync(socket); await delay(50)) {
    if (tries++ > 400) throw new Error('PulseAudio did not start. Set PULSE_SERVER to a server that works.');
  }
  process.env.PULSE_SERVER = `unix:${socket}`;
}

/** Without a display, Firefox has no WebGL and WebKit does not start. Xvfb ends with this process. */
export async function ensureDisplay() {
  if (hasDisplay()) return;
  const program = findProgram('Xvfb');
  if (!program) throw new Error('The tests need a display. Install Xvfb (Debian: xvfb), or set DISPLAY.');
  const server = spawn(program, ['-displayfd', '3', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  process.on('exit', () => server.kill());
  const [number] = await Promise.race([once(server.stdio[3], 'data'), once(server, 'exit').then(() => [])]);
  if (!number) throw new Error('Xvfb did not start. Set DISPLAY to a display that works.');
  process.env.DISPLAY = `:${String(number).trim()}`;
  server.stdio[3].unref();
  server.unref();
  await startSilentSpeaker();
}
