import { BROWSER_ARGS, findBrowser } from '../../../scripts/browser.mjs';
import { puppeteerLauncher } from './puppeteer.mjs';

export async function createLauncher() {
  const launcher = puppeteerLauncher({
    executablePath: process.env.HEADLESS_SHELL || (await findBrowser()),
    args: BROWSER_ARGS,
    issuesEnabled: false,
    networkEnabled: false,
  });
  const send = (id, method, params) => launcher.getPage(id)._client().send(method, params);
  Object.assign(launcher.commands, {
    devtools: ({ method, params }, id) => send(id, method, params),
    'focus-page': (_, id) => launcher.getPage(id).bringToFront(),
    touch: (params, id) => send(id, 'Input.dispatchTouchEvent', params),
    async 'accessibility-tree'(_, id) {
      await send(id, 'Accessibility.enable');
      const tree = await send(id, 'Accessibility.getFullAXTree');
      // Left on, it would slow every later change of the page down.
      await send(id, 'Accessibility.disable');
      return tree;
    },
  });
  return launcher;
}
