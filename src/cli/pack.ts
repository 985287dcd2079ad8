import { TARGETS, makePackage } from '../delivery/pack/package.js';
import { Page } from '../delivery/page/page.js';
import { writeOutput } from './files.js';
import { UsageError, count, printable, type Command } from './terminal.js';

export const pack: Command = {
  usage: `pack PAGE --for ${TARGETS.join('|')} [-o FILE]`,
  help: `Makes a package of a page or a fragment of markup, with its files and the parts
of the kit that it uses. It plays with no network.

Options:
  --for TARGET       scorm12, scorm2004 or cmi5 for a learning platform, web for
                     any server, or single for one HTML file that plays from disk
  -o, --output FILE  The file to write. By default it is named after the page
  --title TEXT       What the platform calls it. By default, the page's title
  --include PATH     A file or folder that only a script names. May be repeated
  --root FOLDER      What / stands for in URLs. By default, the page's folder

Exit code: 0 if it is written, 1 if a file is missing, 2 for bad usage.`,
  options: ['for', 'output', 'title', 'include', 'root'],

  async run([name, ...others], options) {
    const target = options.for?.toLowerCase().replace(/[\s._-]/g, '') ?? '';
    if (others.length) throw new UsageError('Give one page.');
    if (!TARGETS.includes(target))
      throw new UsageError(
        `${options.for ? `"${options.for}" is no target.` : 'Say what it is for.'} Try --for ${TARGETS.join(', ')}.`,
      );
    const { file, problems, warnings, sources } = await makePackage(new Page(name), name, target, options);
    for (const line of file ? warnings : [...problems, 'Nothing was written.'])
      console.error(printable(line));
    if (!file) return 1;
    const output = options.output ?? file.name;
    writeOutput(output, file.bytes, sources);
    console.log(`Wrote ${output}: ${count(file.size, 'file')}, ${Math.round(file.bytes.length / 1000)} KB.`);
    return 0;
  },
};
