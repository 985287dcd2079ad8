import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { firefoxOptions } from './browsers/firefox.mjs';
import { installChromium, isRoot } from './browsers/system.mjs';

/** Each file of tests loads it, and Node takes half as long for its CommonJS files. */
export const puppeteer = createRequire(import.meta.url)('puppeteer-core');

/** Which browser the tests use: `chromium`, `firefox` or `webkit`. */
export const BROWSER = process.env.TEST_BROWSER || 'chromium';

/** Software WebGL gives the same pixels on every machine. */
export const BROWSER_ARGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // Only WebGL then goes through the software GPU, and the page itself is painted directly.
  '--disable-gpu',
  // Each window would otherwise start processes for its own toolbar.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
  // A new page then takes the process of one that is open, with the code that it has compiled.
  '--process-per-site',
  '--force-color-profile=srgb',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  // Chromium refuses to start as root with its sandbox on.
  ...(isRoot ? ['--no-sandbox'] : []),
];

/** These make a new page an eighth cheaper. Benchmarks go without them, since no visitor has them. */
export const TEST_ARGS = [
  // A new page is blank at first, and would start a process for that alone.
  '--renderer-process-limit=1',
  // A script is otherwise parsed as it arrives, even if the process has compiled it before.
  '--disable-features=ScriptStreaming',
];

async function installed() {
  const { Launcher } = await import('chrome-launcher');
  try {
    return Launcher.getFirstInstallation();
  } catch {
    return undefined;
  }
}

function installFromSystem() {
  installChromium();
  return installed();
}

async function download() {
  const { Browser, detectBrowserPlatform, getInstalledBrowsers, install, resolveBuildId } =
    await import('@puppeteer/browsers');
  const cacheDir = join(homedir(), '.cache', 'scene-player');
  const [cached] = await getInstalledBrowsers({ cacheDir });
  if (cached) return cached.executablePath;
  console.log(`No Chrome or Chromium found. Downloading Chrome for Testing to ${cacheDir}.`);
  const buildId = await resolveBuildId(Browser.CHROME, detectBrowserPlatform(), 'stable');
  return (await install({ browser: Browser.CHROME, buildId, cacheDir })).executablePath;
}

/** The path of a Chrome or Chromium: `CHROME_PATH`, else an installed one, else one installed now. */
export async function findBrowser() {
  const chosen = process.env.CHROME_PATH;
  // chrome-launcher would silently use another browser.
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH is "${chosen}", which does not exist.`);
  const path =
    chosen ?? (await installed()) ?? (await installFromSystem()) ?? (await download().catch(() => undefined));
  if (!path) throw new Error('The tests need Chrome or Chromium. Install one, or set CHROME_PATH to one.');
  return path;
}

/** Chromium's reports of requests hold whole `data:` URLs, and cost more than the requests. */
const driverOptions = (network) => ({
  networkEnabled: network,
  issuesEnabled: false,
  protocolTimeout: 600_000,
});

/**
 * A Puppeteer browser. `args` are Chromium's flags, which Firefox gets as preferences. The headless shell
 * has no `tabs`. Without `network`, its pages do not tell of their requests.
 */
export async function launchBrowser(args = [], { tabs = false, network = true } = {}) {
  if (BROWSER === 'firefox') return puppeteer.launch(await firefoxOptions(args));
  if (BROWSER !== 'chromium')
    throw new Error(`Puppeteer cannot drive "${BROWSER}". Use chromium or firefox.`);
  return puppeteer.launch({
    executablePath: (!tabs && process.env.HEADLESS_SHELL) || (await findBrowser()),
    args: [...BROWSER_ARGS, ...args],
    ...driverOptions(network),
  });
}

/**
 * Something to open pages in, and to close afterwards. Where the test script has a browser running
 * that needs no other flags, it is a window of that one, with storage of its own.
 */
export async function openBrowser(args = [], { tabs = false, network = true } = {}) {
  const browserWSEndpoint = process.env.SHARED_BROWSER;
  if (tabs || BROWSER !== 'chromium') return launchBrowser(args, { tabs, network });
  if (!browserWSEndpoint || args.length) return launchBrowser([...TEST_ARGS, ...args], { network });
  const browser = await puppeteer.connect({ browserWSEndpoint, ...driverOptions(network) });
  const context = await browser.createBrowserContext();
  return { newPage: () => context.newPage(), close: () => context.close().then(() => browser.disconnect()) };
}
