// Tells a state of this scene, edited since or not, from a state of another one.
import type { WholeState } from '../elements/state/saved-state.js';
import type { TemplateIdentity } from '../engine/scene/resume-tools.js';

/** A file's name without its folder, its extension, and a version or hash that a new edition may have. */
function stemOf(url: string): string {
  const [file, query = ''] = url.split('#')[0].split('?');
  const folders = file.split('/');
  const stem = folders
    .pop()!
    .split('.')[0]
    .replace(/[-_](v\d+|(?=\w*\d)(?=\w*[a-z])\w{8})$/i, '');
  // Such a name says nothing: the lesson is then named by its folder or its query.
  const isPlain = /^(index|template|scene|activity|lesson|data|)$/.test(stem);
  const asked = query.split('&').filter((pair) => !/^(v|ver|version|t|_|rev)=/.test(pair));
  return isPlain
    ? [folders.findLast((folder) => !/^v?[\d.]*$/.test(folder) || /^\d+$/.test(folder)), stem, asked].join()
    : stem;
}

/** Why the state is not this scene's, if it is not. `template` is the player's, and `objects` the names in it. */
export function whyForeign(
  { scene: saved }: WholeState,
  template: TemplateIdentity | undefined,
  objects: string[],
): string | undefined {
  if (!saved) return undefined;
  const { names = objects, hash, id, url, route } = template ?? {};
  if (saved.route !== undefined && route !== undefined && saved.route !== route)
    return `it is from the route "${saved.route}"`;
  if (saved.id !== undefined && id !== undefined)
    return saved.id === id ? undefined : `it is from the template with the id "${saved.id}"`;
  if (saved.hash && !hash) return 'it is from a template, and the player has none';
  if (hash && saved.hash === hash) return undefined;
  if (saved.url && url) {
    if (saved.url === url) return undefined;
    if (stemOf(saved.url) !== stemOf(url) && (route === undefined || route !== saved.route))
      return `it is from ${saved.url}. To rename a template and keep its states, give it a "metadata.id"`;
  }

  const present = new Set(saved.hash ? names : objects);
  const found = saved.names.filter((name) => present.has(name)).length;
  const shared = (found / saved.names.length) * saved.count;
  const fewer = Math.min(saved.count, present.size);
  // Scripts add objects to markup and take them away, so there any name in common will do.
  const isForeign = saved.hash ? shared < fewer / 2 : !found && fewer > 1;
  const example = saved.names.find((name) => !present.has(name));
  return isForeign ? `this one has ${found ? 'few' : 'none'} of its names, such as "${example}"` : undefined;
}

/** A state of version 1 does not say which scene it is from, so this goes by the names that it happens to hold. */
export function looksForeign({ objects, variables }: WholeState, template: unknown): boolean {
  const text = JSON.stringify(template);
  const names = Object.keys({ ...objects, ...variables }).filter((name) => name !== 'status');
  return names.filter((name) => text.includes(JSON.stringify(name))).length * 2 < names.length;
}
