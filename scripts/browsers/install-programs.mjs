// Installs Debian's Chromium and ffmpeg where they are missing. It needs no npm package, so it can run beside `npm ci`.
import { findProgram, installChromium, installFfmpeg } from './system.mjs';

if (!process.env.CHROME_PATH && !findProgram('chromium-browser', 'google-chrome')) installChromium();
installFfmpeg();
