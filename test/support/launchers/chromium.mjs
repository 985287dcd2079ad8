import { BROWSER_ARGS, findBrowser } from '../../../scripts/browser.mjs';
import { puppeteerLauncher } from './puppeteer.mjs';

export async function createLauncher() {
  const launcher = puppeteerLauncher({ executablePath: await findBrowser(), args: BROWSER_ARGS });
  const send = (id, method, params) => launcher.getPage(id)._client().send(method, params);
  Object.assign(launcher.commands, {
    devtools: ({ method, params }, id) => send(id, method, params),
    touch: (params, id) => send(id, 'Input.dispatchTouchEvent', params),
    'accessibility-tree': (_, id) => send(id, 'Accessibility.getFullAXTree'),
  });
  return launcher;
}
