// A change of the source is a list of patches, so that all else keeps its bytes.

export interface Span {
  from: number;
  to: number;
}

export interface Patch extends Span {
  insert: string;
  /** The objects in what it inserts become the selection. */
  selects?: boolean;
}

/** The smallest single patch from one text to another. */
export function patchBetween(before: string, after: string): Patch {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** Places are those of `text`. The patches in `back` undo it, and are in the order of the text. */
export function applyPatches(text: string, patches: Patch[]): { text: string; back: Patch[] } {
  const back: Patch[] = [];
  let [result, end] = ['', 0];
  for (const { from, to, insert, selects } of [...patches].sort((a, b) => a.from - b.from || a.to - b.to)) {
    if (from < end) throw new RangeError('Two patches overlap.');
    result += text.slice(end, from);
    back.push({
      from: result.length,
      to: result.length + insert.length,
      insert: text.slice(from, to),
      selects,
    });
    result += insert;
    end = to;
  }
  return { text: result + text.slice(end), back };
}

/** Both changes of one text, or nothing if they touch. */
export function merge(base: string, mine: string, theirs: string): string | undefined {
  if (mine === theirs || theirs === base) return mine;
  if (mine === base) return theirs;
  const [a, b] = [mine, theirs].map((text) => patchBetween(base, text));
  return a.to < b.from || b.to < a.from ? applyPatches(base, [a, b]).text : undefined;
}
