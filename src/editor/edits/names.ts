import { nameOf, typeOf } from '../canvas/objects.js';
import type { Session } from '../session.js';
import { setAttributes } from '../source/markup.js';

/** Gives names that nothing in the page has: `ball`, then `ball-2`. */
export function namer({ source }: Session): (wanted: string) => string {
  const taken = new Set(
    Array.from(
      source.text.matchAll(/\s(?:id|object-name|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi),
      (match) => match.slice(1).join(''),
    ),
  );
  return (wanted) => {
    const stem = wanted.replace(/-\d+$/, '');
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${stem}-${number}`;
    taken.add(name);
    return name;
  };
}

/** Their names. Those that have none get an id, so that another tag can refer to them. */
export function ensureNames(session: Session, elements: Element[]): string[] {
  const unnamed = elements.filter((element) => !nameOf(element));
  if (unnamed.length) {
    const newName = namer(session);
    session.patch(
      unnamed.flatMap((each) =>
        setAttributes(session.source, session.tagOf(each), { id: newName(typeOf(each)) }),
      ),
    );
  }
  return elements.map(nameOf);
}

/** What people call it. */
export function titleOf(element: Element): string {
  const own = [...element.childNodes].flatMap((node) =>
    /^(SCENE-|SCRIPT)/.test(node.nodeName) ? [] : node.nodeName === 'BR' ? ' ' : node.textContent,
  );
  const words =
    ['heading', 'prompt', 'text'].map((name) => element.getAttribute(name)).find(Boolean) ?? own.join('');
  const name = nameOf(element) || element.getAttribute('name');
  const label = ['label', 'alt', 'lang'].map((key) => element.getAttribute(key)).find(Boolean);
  const file = /^(?!data:)(?:.*\/)?(.+)\./.exec(element.getAttribute('src') ?? '')?.[1];
  const title = words.trim() || name || label || file || kindOf(element);
  return title.replace(/\s+/g, ' ').slice(0, 80);
}

const KINDS: Record<string, string | undefined> = {
  ...{
    player: 'Scene',
    rect: 'Rectangle',
    image: 'Picture',
    audio: 'Sound',
    math: 'Formula',
    tween: 'Animation',
  },
  ...{ svg: 'Drawing', 'svg-path': 'Line', strings: 'Translation', variant: 'Layout', set: 'Change' },
};

export const humanize = (name: string): string =>
  name
    .replaceAll('-', ' ')
    .replace(/\bcolor\b/, 'colour')
    .replace(/^./, (letter) => letter.toUpperCase());
export const kindOf = (element: Element): string => KINDS[typeOf(element)] ?? humanize(typeOf(element));
