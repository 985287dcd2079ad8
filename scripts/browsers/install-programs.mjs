// Installs Debian's Chromium and ffmpeg where they are missing. It needs no npm package, so it can run beside `npm ci`.
import { CHROMIUM, findProgram, installPackages } from './system.mjs';

const hasBrowser = process.env.CHROME_PATH || findProgram('chromium-browser', 'google-chrome');
const packages = [...(hasBrowser ? [] : CHROMIUM), ...(findProgram('ffprobe') ? [] : ['ffmpeg'])];
// The machine is thrown away afterwards, so dpkg need not wait for the disk after each file.
installPackages(packages, ['--no-install-recommends', '-o', 'Dpkg::Options::=--force-unsafe-io']);
