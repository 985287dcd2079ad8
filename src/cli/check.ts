import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { readData } from '../activity/read/source.js';
import { isMap } from '../activity/values.js';
import { messageOf, quote, sceneError } from '../engine/values/errors.js';
import { validateTemplate } from '../node.js';

const USAGE = 'Usage: scene-player check [options] FILE...';
const HELP = `${USAGE}

Checks templates, in JSON or EDN, for syntax errors, names that lead nowhere,
unknown types and misspelt keys. It warns of a finish that nothing reaches, and
of a variable that is tested but never set.

Options:
  --fragments FILE  A map from names to the fragments that templates ask for
  --import MODULE   Runs a module that defines your own types, such as a pack.
                    May be repeated
  --strict          Counts warnings as problems
  -h, --help        Shows this text

Exit code: 0 if all is well, 1 if there are problems, 2 for bad usage or a file
that cannot be opened.`;
const OPTIONS = {
  fragments: { type: 'string' },
  import: { type: 'string', multiple: true, default: [] as string[] },
  strict: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;
const REASONS: Record<string, string | undefined> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder. Name the files in it',
};

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
/** A template's names must not be able to steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\ufffd');

function readArguments(): {
  help?: boolean;
  strict?: boolean;
  fragments?: string;
  import: string[];
  files: string[];
} {
  try {
    const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
    const [command, ...files] = positionals;
    if (values.help) return { ...values, files };
    if (command !== 'check')
      throw new Error(command ? `There is no command "${command}".` : 'Give a command.');
    if (!files.length) throw new Error('Give at least one file.');
    return { ...values, files };
  } catch (error) {
    const problem = messageOf(error).replace(/ To specify a positional.*/, '');
    throw new Error(`${problem}\n${USAGE}\nSee --help for the options.`, { cause: error });
  }
}

async function open(path: string): Promise<File> {
  try {
    return new File([await readFile(path)], path);
  } catch (error) {
    throw new Error(
      `Cannot open "${path}": ${REASONS[(error as NodeJS.ErrnoException).code!] ?? messageOf(error)}.`,
      { cause: error },
    );
  }
}

async function readFragments(path: string): Promise<Record<string, object>> {
  const origin = `The fragments file "${path}"`;
  const fragments = await readData((await open(path)).stream(), origin, { quote, sceneError });
  if (isMap(fragments) && Object.values(fragments).every(isMap)) return fragments as Record<string, object>;
  throw new Error(`${origin} must be a map from names to templates.`);
}

/** Gives the exit code. */
export async function check(): Promise<number> {
  const options = readArguments();
  if (options.help) {
    console.log(HELP);
    return 0;
  }
  for (const path of options.import) {
    await import(pathToFileURL(path).href).catch((error) => {
      throw new Error(`Cannot import "${path}": ${messageOf(error)}`);
    });
  }
  const fragments = options.fragments === undefined ? undefined : await readFragments(options.fragments);

  let [checked, found, warned] = [0, 0, 0];
  for (const name of options.files) {
    const file = await open(name).catch((error) => console.error(messageOf(error)));
    if (!file) continue;
    const problems = await validateTemplate(file, { fragments });
    for (const { path, message, isWarning } of problems) {
      console.log(printable([name, path, isWarning && 'warning', message].filter(Boolean).join(': ')));
      if (isWarning && !options.strict) warned++;
      else found++;
    }
    checked++;
  }
  const counts = [found && count(found, 'problem'), warned && count(warned, 'warning')].filter(Boolean);
  if (checked) console.log(`${counts.join(' and ') || 'No problems'} in ${count(checked, 'file')}.`);
  return checked < options.files.length ? 2 : found ? 1 : 0;
}
