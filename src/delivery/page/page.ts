import { dirname, resolve } from 'pathe';
import { readText } from '../disk.js';
import { attributeOf, childrenOf, elementsIn, parsePage, type Element } from './html.js';
import { allIn, tagsOf, type Tag } from './tags.js';

/** A whole page, or a fragment of markup. */
export class Page {
  readonly path: string;
  readonly folder: string;
  readonly isFragment: boolean;
  readonly document: ReturnType<typeof parsePage>;
  readonly elements: Element[];
  /** Its outermost tags of the kit, and all of them. */
  readonly top: Tag[];
  readonly tags: Tag[];

  constructor(path: string, text = readText(path)) {
    this.path = resolve(path);
    this.folder = dirname(this.path);
    this.isFragment = !/<(!doctype|html|head|body)[\s>]/i.test(text);
    const page = parsePage(text);
    const hasTag = (pattern: RegExp): boolean =>
      elementsIn(page).some(({ tagName }) => pattern.test(tagName));
    // Objects with no player around them get one.
    const needsPlayer = this.isFragment && hasTag(/^scene-/) && !hasTag(/^scene-player$/);
    this.document = needsPlayer
      ? parsePage(`<scene-player width="960" height="540">${text}</scene-player>`)
      : page;
    this.elements = elementsIn(this.document);
    this.top = tagsOf(childrenOf(this.document));
    this.tags = allIn(this.top);
  }

  get lang(): string | undefined {
    return attributeOf(this.elements[0], 'lang');
  }

  find(tagName: string): Element | undefined {
    return this.elements.find((element) => element.tagName === tagName);
  }

  ofType(...types: string[]): Tag[] {
    return this.tags.filter(({ type }) => types.includes(type));
  }
}
