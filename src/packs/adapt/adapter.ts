import { sceneEvent, type ComponentContext, type ScenePlayerElement } from '../../sdk/index.js';
import { translators } from '../../sdk/internal.js';
import { holdDrops } from './drops.js';
import { Language, languageOf } from './language.js';
import { translateObject, translatePlayer } from './translation.js';
import { isObject, mistakesIn, queryOf, valuesOfVariants } from './variants.js';

type Props = Record<string, unknown>;

const adapters = new WeakMap<Element, Adapter>();
const OWN_TAGS = 'scene-variant, scene-set, scene-strings';

/** Gives one player's objects their adapted values. Variants and strings share that layer, so one hand writes it. */
export class Adapter {
  readonly #player: ScenePlayerElement;
  readonly #members = new Set<ComponentContext>();
  readonly #language = new Language(() => this.#update());
  readonly #changes = new MutationObserver(() => this.#update());
  /** The member through whose context the values are given. They go when it does. */
  #giver: ComponentContext | undefined;
  #given = new Set<Element>();
  #queries = new AbortController();
  #mistakes = new Set<string>();
  #watched = '';
  #page: Document | undefined;
  #wasTranslating = false;
  #isDue = false;

  constructor(player: ScenePlayerElement) {
    this.#player = player;
    translators().set(player, this.#language.translate);
  }

  static of(player: ScenePlayerElement): Adapter {
    return adapters.get(player) ?? adapters.set(player, new Adapter(player)).get(player)!;
  }

  add(context: ComponentContext): void {
    this.#members.add(context);
    // At once, so that no sound starts in the wrong language, and the page does not jump.
    if (context.element.localName === 'scene-set') this.updateSoon();
    else this.#update();
  }

  remove(context: ComponentContext): void {
    this.#members.delete(context);
    if (context === this.#giver) this.#giver = void this.#changes.disconnect();
    this.updateSoon();
  }

  updateSoon(): void {
    if (!this.#isDue) queueMicrotask(() => this.#isDue && this.#update());
    this.#isDue = true;
  }

  #takeGiver(): ComponentContext | undefined {
    const [first] = this.#members;
    if (this.#giver || !first) return this.#giver;
    first.onStyleChange(() => this.updateSoon());
    // The player may move to another window, whose size then counts.
    first.onLayout(() => this.#page !== this.#player.ownerDocument && this.updateSoon());
    first.onObject((object) => {
      if (!object.matches(OWN_TAGS)) this.#give(object, {}, true);
      this.updateSoon();
    });
    this.#changes.observe(this.#player, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    return (this.#giver = first);
  }

  #update(): void {
    const [player, language, giver] = [this.#player, this.#language, this.#takeGiver()];
    this.#isDue = false;
    const members = [...this.#members].sort((a, b) =>
      a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
    const withTag = (tag: string): ComponentContext[] =>
      members.filter(({ element }) => element.localName === tag);
    const hasChanged = language.choose(languageOf(player), withTag('scene-strings'));
    this.#watch(withTag('scene-variant'));
    if (giver) {
      const values = valuesOfVariants(members);
      const objects =
        language.isTranslating || language.isLoading
          ? [player, player.shadowRoot!].flatMap((top) => [...top.querySelectorAll('*')])
          : [];
      const all = new Set([...this.#given, ...values.keys(), ...objects.filter(isObject)]);
      this.#given = new Set();
      for (const element of all)
        if (element !== player && !element.matches(OWN_TAGS)) this.#give(element, values.get(element) ?? {});
      const size = values.get(player) ?? {};
      giver.setLayer(player, 'adapted', size);
      if (language.isTranslating)
        giver.setLayer(player, 'adapted', { ...size, ...translatePlayer(player, language.translate) });
      giver.whenStarted(() => this.#review());
    }
    if (hasChanged && (language.isTranslating || this.#wasTranslating))
      player.dispatchEvent(sceneEvent('scene-language-change', { name: null, lang: language.lang }));
    this.#wasTranslating = language.isTranslating;
  }

  #give(element: Element, given: Props, isNew = false): void {
    const language = this.#language;
    if (!isObject(element) || (isNew && this.#given.has(element))) return;
    const isHere = this.#player.contains(element) || this.#player.shadowRoot!.contains(element);
    const props = {
      ...(isHere && given),
      ...(isHere && language.isTranslating && translateObject(element, given, language.translate)),
      // Only before the first language: a sound that has been heard must not start again.
      ...(language.isLoading && !language.lang && 'autoplay' in element && { autoplay: false }),
    };
    this.#giver!.setLayer(element, 'adapted', props);
    if (Object.keys(props).length) this.#given.add(element);
  }

  #watch(variants: ComponentContext[]): void {
    const key = variants.map((variant) => queryOf(variant).media).join();
    const page = this.#player.ownerDocument;
    if (key === this.#watched && page === this.#page) return;
    [this.#watched, this.#page] = [key, page];
    this.#queries.abort();
    const { signal } = (this.#queries = new AbortController());
    const onChange = (): void => {
      const putBack = holdDrops(this.#player);
      this.#update();
      putBack();
    };
    for (const variant of variants) queryOf(variant).addEventListener('change', onChange, { signal });
  }

  #review(): void {
    const before = this.#mistakes;
    this.#mistakes = new Set();
    for (const member of this.#members)
      for (const [code, message] of mistakesIn(member)) {
        if (!before.has(message)) member.report(code, message);
        this.#mistakes.add(message);
      }
  }
}
