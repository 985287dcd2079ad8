// The few tags that a text honours. The commands use this too, so it needs no browser.

/** A stretch of a text with one look. */
export interface Run {
  text: string;
  /** Outermost first. A colour stands as `span` and its value, with a space between. */
  tags: string[];
}

const SYNONYMS: Record<string, string | undefined> = { strong: 'b', em: 'i' };
const TAG =
  /<(\/?)(b|strong|i|em|u|sub|sup|mark|span|br|scene-math)(?:\s+style="color:\s*([^"<>;]*);?")?\s*\/?>/gi;

/** What an element adds to the tags of the text inside it. */
export function tagOf(name: string, style: string | null | undefined): string[] {
  const color = /(?:^|;)\s*color\s*:\s*([^;"<>]+)/i.exec(style ?? '')?.[1].trim();
  const own = SYNONYMS[name] ?? name;
  return [
    ...(/^(b|i|u|sub|sup|mark|scene-math)$/.test(own) ? [own] : []),
    ...(color ? [`span ${color}`] : []),
  ];
}

/** Its text is then TeX. Only a lesson's words can hold one. */
export const isFormula = ({ tags }: Run): boolean => tags.includes('scene-math');

/** Collapses spaces as HTML does, across runs, and joins runs that look alike. */
export function tidyRuns(given: Run[]): Run[] {
  const runs: Run[] = [];
  const trimEnd = (): void => {
    const last = runs.at(-1);
    if (last && !(last.text = last.text.replace(/ $/, ''))) runs.pop();
  };
  for (const { text: written, tags } of given) {
    if (written === '\n') trimEnd();
    const last = runs.at(-1);
    const text = written.replace(/ +/g, ' ').replace(!last || /[ \n]$/.test(last.text) ? /^ / : /^$/, '');
    if (last && String(last.tags) === String(tags) && !isFormula(last)) last.text += text;
    else if (text) runs.push({ text, tags });
  }
  trimEnd();
  return runs;
}

/** The runs as a translator sees them. */
export function toMarkup(runs: Run[]): string {
  let open: string[] = [];
  const pieces = [...runs, { text: '', tags: [] }].map(({ text, tags }) => {
    let kept = 0;
    while (kept < open.length && open[kept] === tags[kept] && open[kept] !== 'scene-math') kept++;
    const closing = open
      .slice(kept)
      .reverse()
      .map((tag) => `</${tag.split(' ')[0]}>`);
    const opening = tags
      .slice(kept)
      .map((tag) => (tag.startsWith('span ') ? `<span style="color: ${tag.slice(5)}">` : `<${tag}>`));
    open = tags;
    return [...closing, ...opening, text.replaceAll('\n', '<br>')].join('');
  });
  return pieces.join('');
}

/** The other way. Whatever is not one of those tags stays text. */
export function fromMarkup(markup: string): Run[] {
  const runs: Run[] = [];
  const open: string[][] = [];
  let end = 0;
  for (const { 0: whole, 1: isClosing, 2: name, 3: color, index } of markup.matchAll(TAG)) {
    runs.push({ text: markup.slice(end, index), tags: open.flat() });
    end = index + whole.length;
    if (/br/i.test(name)) runs.push({ text: '\n', tags: open.flat() });
    else if (isClosing) open.pop();
    else open.push(tagOf(name.toLowerCase(), color && `color: ${color}`));
  }
  return tidyRuns([...runs, { text: markup.slice(end), tags: open.flat() }]);
}
