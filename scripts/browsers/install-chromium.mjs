// Installs Debian's Chromium if there is no browser. It needs no npm package, so it can run beside `npm ci`.
import { findProgram, installChromium } from './system.mjs';

if (!process.env.CHROME_PATH && !findProgram('chromium', 'chromium-browser', 'google-chrome'))
  installChromium();
