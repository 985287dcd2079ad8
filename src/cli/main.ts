import { parseArgs } from 'node:util';
import { messageOf } from '../engine/values/errors.js';
import { OPTIONS, UsageError, type Command } from './terminal.js';

/** Loading them all takes longer than most of them run. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['new', async () => (await import('./new/command.js')).create],
  ['check', async () => (await import('./check.js')).check],
  ['strings', async () => (await import('./strings.js')).strings],
  ['pack', async () => (await import('./pack.js')).pack],
  ['render', async () => (await import('./render/command.js')).render],
  ['edit', async () => (await import('./edit/command.js')).edit],
]);

const usageOf = ({ usage }: Command): string => `Usage: scene-player ${usage}`;

async function run(): Promise<number> {
  let command: Command | undefined;
  const inQuestion = async (): Promise<Command[]> =>
    command ? [command] : Promise.all([...COMMANDS.values()].map((load) => load()));
  try {
    const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
    const [name, ...files] = positionals;
    command = await COMMANDS.get(name)?.();
    if (values.help) {
      console.log((await inQuestion()).map((each) => `${usageOf(each)}\n\n${each.help}`).join('\n\n\n'));
      return 0;
    }
    if (!command) throw new UsageError(name ? `There is no command "${name}".` : 'Give a command.');
    const known: readonly string[] = command.options;
    const stray = Object.keys(values).find((option) => !known.includes(option));
    if (stray) throw new UsageError(`${name} has no option --${stray}.`);
    if (!files.length) throw new UsageError(command.wanted ?? 'Give at least one file.');
    return await command.run(files, values);
  } catch (error) {
    const isUsage =
      error instanceof UsageError || /^ERR_PARSE_ARGS/.test(String((error as NodeJS.ErrnoException).code));
    const advice = isUsage ? [...(await inQuestion()).map(usageOf), 'See --help for the options.'] : [];
    console.error([messageOf(error).replace(/ To specify a positional.*/, ''), ...advice].join('\n'));
    return 2;
  }
}

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await run();
