export function kebabCase(name: string): string {
  return name
    .replace(/\?$/, '')
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase();
}

export function camelCase(name: string): string {
  return name.replace(/\?$/, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** A message with each `{name}` filled in. One that has no field stays as it is. */
export const fillMessage = (message: string, fields: Readonly<Record<string, string | number>>): string =>
  message.replace(/\{(\w+)\}/g, (whole, name: string) => String(fields[name] ?? whole));

const bareLetters = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

/** Edits from one word to the other; swapping two neighbours counts as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, replace);
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** The candidate that `name` is probably a misspelling of. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const typed = bareLetters(name);
  let limit = typed.length < 3 ? 0 : typed.length < 8 ? 1 : 2;
  let nearest: string | undefined;
  for (const candidate of candidates) {
    const known = bareLetters(candidate);
    if (Math.abs(known.length - typed.length) > limit) continue;
    const distance = editDistance(typed, known);
    if (distance <= limit) [nearest, limit] = [candidate, distance - 1];
  }
  return nearest;
}
