import type { SceneLessonElement } from '../lesson.js';
import { Mirror } from './canvas/mirror.js';
import { hold, isScope, nameOf, objectsIn, settle, typeOf } from './canvas/objects.js';
import { SourceDocument, type Edit } from './source/document.js';
import { markupOf, replaceTag, textOf } from './source/markup.js';
import { USUAL_STAGE, tagsIn, type Source, type Tag } from './source/parse.js';
import { patchBetween, type Patch } from './source/patches.js';

/** A message for the author, and the reason why an edit was not made. */
export class Refusal extends Error {}

/** In CSS pixels. */
export const PHONE = { width: 360, height: 640 };
/** How long typing must pause before the canvas follows, in ms. */
const TYPING_PAUSE = 200;

/** One document while it is edited: its text, its canvas, and what is chosen there. */
export class Session extends EventTarget {
  readonly document = new SourceDocument();
  readonly mirror = new Mirror();
  readonly player = this.mirror.player;
  /** Outermost objects only, in the order of the document. */
  selection: Element[] = [];
  isPhone = false;
  /** The translation that is being edited, or nothing for the source. */
  language = '';
  /** The last thing that the author was told. */
  notice = '';
  /** The same for what only a screen reader needs. */
  announcement = '';

  #step: Element | undefined;
  #stepIndex = 0;
  #edit: Edit | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Asking for it brings the canvas up to date. */
  get source(): Source {
    this.#follow();
    return this.mirror.source!;
  }

  get lesson(): SceneLessonElement | undefined {
    return this.step?.closest('scene-lesson') ?? this.player.querySelector('scene-lesson') ?? undefined;
  }

  get steps(): Element[] {
    return this.lesson ? objectsIn(this.lesson).filter((child) => typeOf(child) === 'step') : [];
  }

  get step(): Element | undefined {
    return this.#step && this.mirror.has(this.#step) ? this.#step : undefined;
  }

  /** Where new objects go. */
  get scope(): Element {
    const around = this.selection[0]?.closest('scene-clip, scene-camera, scene-viewport');
    const top = this.step ?? this.player;
    const [only, ...others] = objectsIn(top).filter((child) => !/^(strings|variant)$/.test(typeOf(child)));
    return around ?? (only && !others.length && /^(timeline|viewport)$/.test(typeOf(only)) ? only : top);
  }

  /** The variant that takes the changes, while the canvas shows a phone. */
  get variant(): Element | undefined {
    return this.isPhone
      ? [...this.player.querySelectorAll('scene-variant[media]')].findLast(suitsPhone)
      : undefined;
  }

  /** An object's name, or else its place: `@2/0` is the first tag in the third. */
  get selectionKeys(): string[] {
    const pathOf = (tag: Tag): number[] =>
      tag.parent ? [...pathOf(tag.parent), tag.parent.children.indexOf(tag)] : [];
    return this.selection.map(
      (element) => element.id || nameOf(element) || `@${pathOf(this.tagOf(element)).join('/')}`,
    );
  }

  set selectionKeys(keys: string[]) {
    const { root } = this.source;
    const named = new Map(
      [...this.player.querySelectorAll('[id], [object-name]')].reverse().flatMap((each) => [
        [nameOf(each), each],
        [each.id, each],
      ]),
    );
    const at = (path: string): Tag | undefined =>
      path.split('/').reduce<Tag | undefined>((tag, i) => tag?.children[+i], root);
    this.select(
      keys.flatMap(
        (key) =>
          (key && named.get(key)) || (key[0] === '@' && this.mirror.elementOf(at(key.slice(1))!)) || [],
      ),
    );
  }

  tagOf(element: Element): Tag {
    return this.mirror.tagOf(element);
  }

  /** Has the panels and the canvas drawn again. */
  update(): void {
    this.dispatchEvent(new Event('update'));
  }

  say(notice: string): void {
    this.notice = notice;
    this.update();
  }

  announce(text: string): void {
    this.announcement = text;
    this.update();
  }

  select(elements: Element[]): void {
    const all = new Set(elements.filter((element) => element !== this.player));
    const isInner = ({ parentElement: parent }: Element): boolean =>
      parent !== null && (all.has(parent) || isInner(parent));
    this.selection = [...all]
      .filter((each) => !isInner(each))
      .sort((a, b) => this.tagOf(a).from - this.tagOf(b).from);
    const step = this.selection[0]?.closest('scene-step');
    if (step && step !== this.#step) this.#step = step;
    this.#applyView();
    this.dispatchEvent(new Event('select'));
  }

  openStep(step: Element): void {
    this.#step = step;
    this.select([]);
  }

  showAs(view: Partial<Pick<Session, 'isPhone' | 'language'>>): void {
    Object.assign(this, view);
    this.#applyView();
  }

  /** Starts on another document, with no history. */
  open(text: string): void {
    this.document.apply([patchBetween(this.document.text, text)]);
    this.document.history.clear();
    [this.selection, this.#step, this.#stepIndex, this.notice] = [[], undefined, 0, ''];
    this.#follow();
    this.#applyView();
    this.dispatchEvent(new Event('open'));
  }

  /** All that `change` patches is one step of the history. If it throws, none of it is kept. */
  edit(change: () => void): void {
    if (this.#edit) return change();
    this.#follow();
    const edit = (this.#edit = { steps: [], selections: [this.selectionKeys, []] } as Edit);
    const before = this.document.text;
    this.notice = '';
    try {
      change();
    } catch (error) {
      for (const { back } of edit.steps.reverse()) this.document.apply(back);
      this.selectionKeys = edit.selections[0];
      if (!(error instanceof Refusal)) throw error;
      this.notice = error.message;
    } finally {
      this.#edit = undefined;
      this.update();
    }
    if (this.document.text === before) return;
    edit.selections[1] = this.selectionKeys;
    this.document.record(edit);
    this.#changed();
  }

  /** The canvas follows at once. Gives the tags that the patches with `selects` have put in. */
  patch(patches: Patch[]): Element[] {
    const made: Element[] = [];
    this.edit(() => {
      const back = this.document.apply(patches);
      if (back.length) this.#edit!.steps.push({ forth: patches, back });
      const spans = back.filter(({ selects }) => selects);
      const isNew = (tag: Tag | undefined): boolean =>
        tag?.parent !== undefined && spans.some(({ from, to }) => tag.from >= from && tag.from < to);
      const { root } = this.source;
      for (const tag of spans.length ? tagsIn(root) : [])
        if (isNew(tag) && !isNew(tag.parent) && this.mirror.elementOf(tag))
          made.push(this.mirror.elementOf(tag)!);
      if (made.length) this.select(made);
    });
    return made;
  }

  /** Gives objects with no player around them one, so that it can be changed. */
  writeRoot(): void {
    const { source } = this;
    const { root, text } = source;
    if (source.isRootWritten) return;
    const inside = root.children.length ? [textOf(source, { ...root, inside: { from: 0, to: 0 } })] : '';
    const patch = replaceTag(source, root, [markupOf(source, 'player', USUAL_STAGE, inside)]);
    this.patch([{ ...patch, insert: patch.insert + (text ? '' : '\n') }]);
  }

  /** Takes another text as an edit that can be undone. */
  replace(text: string): void {
    this.patch([patchBetween(this.document.text, text)]);
  }

  /** For the source view. The canvas follows when typing pauses. */
  type(patches: Patch[]): void {
    const back = this.document.apply(patches);
    const keys = this.selectionKeys;
    if (!back.length) return;
    this.document.record({
      steps: [{ forth: patches, back }],
      selections: [keys, keys],
      typedAt: Date.now(),
    });
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#follow(), TYPING_PAUSE);
    this.#changed();
  }

  retrace(way: 'undo' | 'redo'): boolean {
    const keys = this.document[way]();
    if (!keys) return false;
    this.notice = '';
    this.selectionKeys = keys;
    this.#changed();
    return true;
  }

  #changed(): void {
    this.dispatchEvent(new Event('change'));
    this.update();
  }

  #follow(): void {
    const { mirror, document } = this;
    if (mirror.source === document.source) return;
    mirror.show(document.source);
    this.selection = this.selection.filter((element) => mirror.has(element));
    this.#applyView();
    this.dispatchEvent(new Event('follow'));
  }

  /** Makes the canvas show the step, the screen and the language that are chosen. */
  #applyView(): void {
    const { player, steps, lesson, mirror } = this;
    for (const variant of player.querySelectorAll('scene-variant[media]')) {
      const applies = this.isPhone ? suitsPhone(variant) : matchesWidth(variant, 1280);
      hold(variant, 'screen', { media: applies ? '(min-width: 0px)' : '(max-width: 0px)' });
    }
    const hasLanguage = [...player.querySelectorAll<HTMLElement>('scene-strings')].some(
      ({ lang }) => lang === this.language,
    );
    if (!hasLanguage) this.language = '';
    const lang =
      this.language || mirror.source?.root.attributes.get('lang')?.value || mirror.source?.lang || 'en';
    if (player.lang !== lang) player.lang = lang;
    const step = (this.#step = this.step ?? steps[Math.min(this.#stepIndex, steps.length - 1)]);
    this.#stepIndex = Math.max(0, steps.indexOf(step));
    if (step && lesson?.isConnected && isScope(step)) {
      settle(lesson);
      const name = stepNameOf(step, this.#stepIndex);
      if (lesson.step !== name) lesson.step = name;
    }
    this.update();
  }
}

export const stepNameOf = (step: Element, index: number): string =>
  step.getAttribute('name')?.trim() || nameOf(step) || String(index + 1);

/** A canvas has no window of its own to ask. This reads the queries that tell screens apart. */
function matchesWidth(variant: Element, width: number): boolean {
  return variant
    .getAttribute('media')!
    .split(',')
    .some((query) =>
      [...query.matchAll(/\(\s*([\w-]+)\s*(:|[<>]=?)\s*([\w.]+)\s*\)/g)].every(([, name, sign, value]) => {
        const length = parseFloat(value) * (value.endsWith('em') ? 16 : 1);
        if (name === 'orientation') return (value === 'portrait') === width < PHONE.height;
        if (name === 'max-width' || (name === 'width' && sign[0] === '<')) return width <= length;
        return /^(min-)?width$/.test(name) && width >= length;
      }),
    );
}

const suitsPhone = (variant: Element): boolean => matchesWidth(variant, PHONE.width);
