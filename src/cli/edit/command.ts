import { existsSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { toUrl } from '../../delivery/page/urls.js';
import { readBytes } from '../files.js';
import { UsageError, printable, type Command } from '../terminal.js';
import { PageFile } from './page-file.js';
import { serve } from './server.js';

/** The same each time if it is free, since the browser keeps unsaved work by address. */
const USUAL_PORT = 8040;

export const edit: Command = {
  usage: 'edit PAGE [--port N]',
  help: `Serves the visual editor for a page, to this machine alone. Each edit is saved to
the page, and the editor follows what other programs write there. Added files go
to the folder "assets" beside it. A page that does not exist yet is made.

Options:
  --port N          By default ${USUAL_PORT}, or any port if that is taken
  --import MODULE   A module in the page's folder that defines your own tags.
                    May be repeated

It runs until Ctrl+C.`,
  options: ['port', 'import'],

  async run([name, ...others], { port, import: modules = [] }) {
    if (others.length) throw new UsageError('Give one page.');
    if (port !== undefined && !(/^\d+$/.test(port) && +port < 65536))
      throw new UsageError(`"${port}" is no port. Try --port 8080.`);
    if (existsSync(name)) readBytes(name);
    if (!/\.x?html?$/i.test(name))
      throw new UsageError(`"${name}" is no page. Give a file that ends in .html.`);
    if (!statSync(dirname(name), { throwIfNoEntry: false })?.isDirectory())
      throw new Error(`There is no folder "${dirname(name)}".`);
    const file = new PageFile(name);
    const urls = modules.map((module) => {
      const path = relative(dirname(resolve(name)), resolve(module));
      if (!file.find(path)) throw new Error(`"${module}" is not a file in the folder of the page.`);
      return toUrl(path);
    });
    const address = await serve(file, Number(port ?? USUAL_PORT), urls).catch(
      (error: NodeJS.ErrnoException) => {
        if (port === undefined) return serve(file, 0, urls);
        throw error.code === 'EADDRINUSE'
          ? new Error(`Port ${port} is taken. Give another, or leave --port out.`)
          : error;
      },
    );
    console.log(
      `Editing ${printable(name)}. Open this address, and press Ctrl+C here when you are done:\n\n${address}\n`,
    );
    return 0;
  },
};
