// Finds the files of `dist/cdn`, which previews run on and packages are made of.

/** Not written in the `new URL`, where a bundler would take it for a file to copy. */
const HERE = import.meta.url;
const found = new Map<string | undefined, string>();

/** Its URL, with a slash at the end. Without one from the page, it is looked for where the editor came from. */
export async function findKit(given: string | undefined): Promise<string> {
  const places = given
    ? [new URL(given.replace(/\/?$/, '/'), document.baseURI)]
    : [/\/dist\/editor\//.test(HERE) ? '../../cdn/' : '../', '/node_modules/scene-player/dist/cdn/'].map(
        (path) => new URL(path, HERE),
      );
  for (const { href } of found.has(given) ? [] : places) {
    const isThere = await fetch(`${href}auto/files.json`)
      .then((response) => response.json())
      .then(Boolean, () => false);
    if (isThere) return (found.set(given, href), href);
  }
  if (found.has(given)) return found.get(given)!;
  throw new Error(
    `The kit's files are not at ${places[0].href}. Serve its folder dist/cdn, and give the editor that address as kit="…".`,
  );
}
