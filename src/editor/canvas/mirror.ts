// Keeps a player equal to the source, by the fewest changes to its tags.
import type { ScenePlayerElement } from '../../sdk/index.js';
import { tagsIn, type Source, type Tag } from '../source/parse.js';
import { hold, typeOf } from './objects.js';

/** What would run the page's code, or bring in another page. */
const ACTIVE = /^(script|iframe|frame|object|embed|meta|base|link|style|scene-lms|scene-router)$/;
const isActiveAttribute = (name: string): boolean => /^(on|persist$|autofocus$)/.test(name);
/** The editor decides these for its player. */
const OF_PLAYER = /^(style|class|hidden|controls|paused|muted|autostart|fit|lang|tabindex)$/;

const isCopied = ({ name, attributes }: Tag): boolean =>
  !ACTIVE.test(name) || (name === 'script' && attributes.get('type')?.value === 'application/json');

/** Nothing may start by itself while the clock stands, or an object that fades in could not be seen. */
function holdStill(element: Element): void {
  const type = typeOf(element);
  if (type === 'timeline') hold(element, 'still', { autoplay: false, controls: false, drive: 'clock' });
  if (type === 'audio' || type === 'video') hold(element, 'still', { autoplay: false });
  if (type !== 'tween') return;
  const isTrack = element.closest('scene-timeline') !== null;
  hold(element, 'still', isTrack ? {} : { trigger: 'manual' });
}

function arrange(parent: Element, children: Node[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.childNodes]) if (!wanted.has(child)) child.remove();
  let next: Node | null = parent.firstChild;
  for (const child of children) {
    // One that has gone further down is moved when its turn comes.
    if (next && next !== child && next.nextSibling === child) next = child;
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

export class Mirror {
  /** Its shadow root holds the player and the page's styles. */
  readonly node = document.createElement('div');
  readonly player: ScenePlayerElement = document.createElement('scene-player');
  source: Source | undefined;

  readonly #styles = new CSSStyleSheet();
  readonly #fonts = new CSSStyleSheet();
  readonly #tags = new WeakMap<Element, Tag>();
  readonly #texts = new WeakMap<Element, string>();
  #elements = new Map<Tag, Element>();
  #ids = new Set<string>();

  constructor() {
    const root = this.node.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [this.#styles];
    root.append(this.player);
    Object.assign(this.node, { inert: true, className: 'mirror' });
    Object.assign(this.player, { paused: true, muted: true, autostart: true, seed: 1 });
    this.player.style.cssText = 'all: unset; display: block; position: relative; width: 100%; height: 100%';
  }

  tagOf(element: Element): Tag {
    return this.#tags.get(element)!;
  }

  elementOf(tag: Tag): Element | undefined {
    return this.#elements.get(tag);
  }

  has(element: Element): boolean {
    return this.#elements.get(this.tagOf(element)) === element;
  }

  /** Its markup in the source. */
  textOf(element: Element): string {
    return this.#texts.get(element) ?? '';
  }

  show(source: Source): void {
    if (source === this.source) return;
    if (source.styles !== this.source?.styles) this.#useStyles(source.styles);
    const named = new Map([...this.#elements.values()].flatMap((each) => (each.id ? [[each.id, each]] : [])));
    [this.source, this.#elements] = [source, new Map<Tag, Element>()];
    this.#ids = new Set(tagsIn(source.root).flatMap(({ attributes }) => attributes.get('id')?.value || []));
    this.#update(this.player, source.root, named);
    for (const element of this.player.querySelectorAll(
      'scene-tween, scene-timeline, scene-audio, scene-video',
    ))
      holdStill(element);
  }

  /** Takes its fonts out of the page. */
  leave(): void {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.#fonts);
  }

  enter(): void {
    this.leave();
    if (this.#fonts.cssRules.length)
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#fonts];
  }

  /** Only variables and fonts count. A font must be declared by the document. */
  #useStyles(css: string): void {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css.replace(/@import[^;]*;/g, ''));
    const rules = [...sheet.cssRules];
    const variables = rules.flatMap((rule) => {
      if (!(rule instanceof CSSStyleRule)) return [];
      const names = [...rule.style].filter((name) => name.startsWith('--'));
      const selector = rule.selectorText.replace(/(^|, )(:root|html|body)(?![\w-])/g, '$1:host');
      return `${selector} { ${names.map((name) => `${name}: ${rule.style.getPropertyValue(name)}`).join('; ')} }`;
    });
    this.#styles.replaceSync(variables.join('\n'));
    this.#fonts.replaceSync(
      rules.flatMap((rule) => (rule instanceof CSSFontFaceRule ? rule.cssText : [])).join('\n'),
    );
    this.enter();
    if (this.player.isConnected) this.player.invalidate();
  }

  #update(element: Element, tag: Tag, named: Map<string, Element>): void {
    const [before, text] = [this.#tags.get(element), this.source!.text.slice(tag.from, tag.to)];
    const copied = tag.children.filter(isCopied);
    // Another parent may have taken a child with its id.
    const isSame =
      text === this.#texts.get(element) &&
      element !== this.player &&
      copied.length === element.childElementCount;
    this.#tags.set(element, tag);
    this.#texts.set(element, text);
    this.#elements.set(tag, element);
    if (named.get(element.id) === element) named.delete(element.id);
    if (!isSame) this.#copyAttributes(element, tag, before);
    const elements = isSame ? [...element.children] : this.#match(element, copied, named);
    copied.forEach((child, i) => this.#update(elements[i], child, named));
    if (isSame) return;
    // Spaces matter only among words.
    const hasWords = tag.content.some((part) =>
      'text' in part ? part.text.trim() : !part.name.includes('-') && isCopied(part),
    );
    const texts = [...element.childNodes].filter((node) => node instanceof Text);
    const children = tag.content.flatMap((part): Node | [] => {
      if (!('text' in part)) return this.#elements.get(part) ?? [];
      if (!hasWords) return [];
      const node = texts.shift() ?? new Text();
      if (node.data !== part.text) node.data = part.text;
      return node;
    });
    arrange(element, children);
  }

  #copyAttributes(element: Element, { attributes }: Tag, before: Tag | undefined): void {
    const isLeftOut = (name: string): boolean =>
      isActiveAttribute(name) || (element === this.player && OF_PLAYER.test(name));
    for (const name of new Set([...(before?.attributes.keys() ?? []), ...attributes.keys()])) {
      const value = attributes.get(name)?.value;
      if (isLeftOut(name) || value === before?.attributes.get(name)?.value) continue;
      try {
        if (value === undefined) element.removeAttribute(name);
        else element.setAttribute(name, value);
      } catch {
        // The parser takes names that the DOM does not.
      }
    }
  }

  /** An element for each tag: one with the same markup, else the same id, else the next of its kind. */
  #match(parent: Element, tags: Tag[], named: Map<string, Element>): Element[] {
    const left = new Set([...parent.children].filter((child) => !this.has(child)));
    const found: (Element | undefined)[] = [];
    const pair = (keyOfElement: (element: Element) => string, keyOfTag: (tag: Tag) => string): void => {
      const byKey = new Map<string, Element[]>();
      for (const element of [...left].reverse()) {
        const key = keyOfElement(element);
        (byKey.get(key) ?? byKey.set(key, []).get(key)!).push(element);
      }
      tags.forEach((tag, i) => left.delete((found[i] ??= byKey.get(keyOfTag(tag))?.pop())!));
    };
    const idOf = (tag: Tag): string => tag.attributes.get('id')?.value ?? '';
    pair(
      (element) => this.textOf(element),
      ({ from, to }) => this.source!.text.slice(from, to),
    );
    pair(
      ({ localName, id }) => `${localName} ${id}`,
      (tag) => `${tag.name} ${idOf(tag)}`,
    );
    for (const element of found) if (element) named.delete(element.id);
    tags.forEach((tag, i) => {
      const moved = found[i] ? undefined : named.get(idOf(tag));
      if (moved?.localName === tag.name && !moved.contains(parent) && named.delete(moved.id))
        found[i] = moved;
      left.delete(found[i]!);
    });
    // One whose id has changed, unless that id has gone to another parent.
    for (const element of left) if (this.#ids.has(element.id)) left.delete(element);
    pair(
      ({ localName }) => localName,
      ({ name }) => name,
    );
    return tags.map((tag, i) => {
      // Now, so that no other parent takes it.
      if (found[i]?.parentNode && found[i].parentNode !== parent) found[i].remove();
      return found[i] ?? create(tag);
    });
  }
}

function create({ name, namespace }: Tag): Element {
  try {
    return name.includes(':') ? document.createElement(name) : document.createElementNS(namespace, name);
  } catch {
    return document.createElement('span');
  }
}
