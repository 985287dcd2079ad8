import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { readData } from '../activity/read/source.js';
import { isMap } from '../activity/values.js';
import { messageOf, quote, sceneError } from '../engine/values/errors.js';
import { readBytes, readText } from './files.js';
import { isHtml } from '../delivery/page/html.js';
import { Page } from '../delivery/page/page.js';
import { problemsOfPage, problemsOfTemplate } from './problems.js';
import { count, printable, type Command } from './terminal.js';

async function readFragments(path: string): Promise<Record<string, object>> {
  const origin = `The fragments file "${path}"`;
  const fragments = await readData(new Blob([readBytes(path)]).stream(), origin, { quote, sceneError });
  if (isMap(fragments) && Object.values(fragments).every(isMap)) return fragments as Record<string, object>;
  throw new Error(`${origin} must be a map from names to templates.`);
}

export const check: Command = {
  usage: 'check [options] FILE...',
  help: `Checks pages, and templates in JSON or EDN, for syntax errors, names that lead
nowhere, unknown types, misspelt keys and questions with no right answer. It
checks that a page's files exist. It warns of a finish that nothing reaches, and
of a variable that is tested but never set.

Options:
  --fragments FILE  A map from names to the fragments that templates ask for
  --import MODULE   Runs a module that defines your own types, such as a pack.
                    May be repeated
  --strict          Counts warnings as problems
  -h, --help        Shows this text

Exit code: 0 if all is well, 1 if there are problems, 2 for bad usage or a file
that cannot be opened.`,
  options: ['fragments', 'import', 'strict'],

  async run(files, { import: modules = [], strict, ...options }) {
    if (modules.length) register('./own-kit.js', import.meta.url);
    for (const path of modules) {
      await import(pathToFileURL(path).href).catch((error) => {
        throw new Error(`Cannot import "${path}": ${messageOf(error)}`);
      });
    }
    const fragments = options.fragments === undefined ? undefined : await readFragments(options.fragments);

    let [checked, found, warned] = [0, 0, 0];
    for (const name of files) {
      let text: string;
      try {
        text = readText(name);
      } catch (error) {
        console.error(messageOf(error));
        continue;
      }
      const problems = await (isHtml(name, text)
        ? problemsOfPage(new Page(name, text), fragments, modules.length > 0)
        : problemsOfTemplate(name, fragments));
      for (const { place, message, isWarning } of problems) {
        console.log(printable([name, place, isWarning && 'warning', message].filter(Boolean).join(': ')));
        if (isWarning && !strict) warned++;
        else found++;
      }
      checked++;
    }
    const counts = [found && count(found, 'problem'), warned && count(warned, 'warning')].filter(Boolean);
    if (checked) console.log(`${counts.join(' and ') || 'No problems'} in ${count(checked, 'file')}.`);
    return checked < files.length ? 2 : found ? 1 : 0;
  },
};
