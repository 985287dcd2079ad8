import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { isFile } from '../files.js';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'];
const ADVICE = `Install Google Chrome (https://www.google.com/chrome/), Edge or Chromium; on Debian,
"sudo apt install chromium". Or run "npx @puppeteer/browsers install chrome@stable",
and set CHROME_PATH to the program that it names.`;

const FLAGS = [
  '--headless',
  // Chrome leaves when this pipe closes, so it cannot outlive even a command that is killed.
  '--remote-debugging-pipe',
  '--window-size=1280,900',
  '--force-color-profile=srgb',
  '--force-device-scale-factor=1',
  '--autoplay-policy=no-user-gesture-required',
  '--enable-unsafe-swiftshader',
  '--mute-audio',
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-background-timer-throttling',
  '--disable-renderer-backgrounding',
  '--disable-breakpad',
  '--disable-component-update',
  '--disable-dev-shm-usage',
  '--disable-extensions',
  '--disable-sync',
  '--password-store=basic',
  '--use-mock-keychain',
  // Each of these would start a process for a toolbar that nobody sees.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,Translate',
  // It refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export function findChrome(): string {
  const {
    CHROME_PATH: chosen,
    PATH = '',
    PROGRAMFILES,
    LOCALAPPDATA,
    'PROGRAMFILES(X86)': older,
  } = process.env;
  if (chosen && !isFile(chosen))
    throw new Error(`CHROME_PATH is "${chosen}", and there is no such file.\n${ADVICE}`);
  const within = (folders: (string | undefined)[], files: string[]): string[] =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? join(folder, file) : [])));
  const found =
    chosen ||
    [
      ...within(PATH.split(delimiter), NAMES),
      ...within(
        ['/Applications', join(homedir(), 'Applications')],
        ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) => `${name}.app/Contents/MacOS/${name}`),
      ),
      ...within(
        [PROGRAMFILES, older, LOCALAPPDATA],
        ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
      ),
    ].find(isFile);
  if (!found) throw new Error(`Rendering needs Chrome or Chromium, and none was found.\n${ADVICE}`);
  return found;
}

/** Opens a page with no window. Gives a function that ends the browser, and removes its files. */
export function launchChrome(
  program: string,
  url: string,
  usesGpu: boolean,
  onExit: (error: Error) => void,
): () => Promise<void> {
  const profile = mkdtempSync(join(tmpdir(), 'scene-player-'));
  const hasGroups = process.platform !== 'win32';
  // In software, every machine draws the same pixels.
  const drawing = usesGpu ? ['--enable-gpu'] : ['--disable-gpu', '--use-angle=swiftshader'];
  const chrome = spawn(program, [...FLAGS, ...drawing, `--user-data-dir=${profile}`, url], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    detached: hasGroups,
    // What it puts aside goes with its profile.
    env: { ...process.env, TMPDIR: profile },
  });
  let said = '';
  chrome.stderr!.on('data', (text: Buffer) => (said = (said + text.toString()).slice(-600)));
  const ended = once(chrome, 'exit').then(
    ([code, signal]) =>
      onExit(
        new Error(`"${program}" has stopped (${code ?? signal}) before the film was done.\n${said}`.trim()),
      ),
    (error: Error) => onExit(new Error(`Cannot start "${program}": ${error.message}\n${ADVICE}`)),
  );
  return async () => {
    try {
      if (chrome.pid) process.kill(hasGroups ? -chrome.pid : chrome.pid, 'SIGKILL');
    } catch {
      // It has gone already.
    }
    await ended;
    for (const pipe of chrome.stdio) pipe?.destroy();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  };
}
