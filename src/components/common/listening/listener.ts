import type { ComponentContext } from '../../../engine/scene/context.js';
import { nodeOf } from '../../../engine/scene/node-of.js';
import { feedFor, type Feed, type Inlet } from './feeds.js';
import type { SoundSource } from './source-prop.js';

/** How often a silent source is checked for sound, and a missing one looked for, in ms. */
const POLL = 100;
const KINDS =
  'Try <scene-audio>, <scene-video>, <audio>, <video>, a MediaStream or an AudioNode with an output.';

/** Finds a source, keeps an analyser on it, and says when it sounds. */
export class Listener {
  analyser: AnalyserNode | undefined;

  readonly #context: ComponentContext;
  readonly #getObject: ComponentContext['getObject'];
  readonly #onSound: () => void;
  #source: SoundSource | undefined;
  #id = '';
  #target: object | undefined;
  #attachment: AbortController | undefined;
  #feed: Feed | undefined;
  #node: AudioNode | undefined;
  #isLive = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(context: ComponentContext, onSound: () => void) {
    const { element, signal } = context;
    this.#context = context;
    this.#getObject = context.getObject;
    this.#onSound = onSound;
    // Another element may have taken the id.
    const follow = (): void => void (this.#find() === this.#target || this.#check());
    context.onLayout(follow);
    for (const root of [element.getRootNode(), element.ownerDocument])
      root.addEventListener('play', follow, { capture: true, signal });
    signal.addEventListener('abort', () => this.listenTo(undefined));
  }

  /** False while the analyser may hold only stale sound. */
  get isLive(): boolean {
    return this.#isLive && this.analyser?.context.state === 'running';
  }

  listenTo(source: SoundSource | undefined): void {
    if (source === this.#source) return;
    this.#source = source;
    this.#id = typeof source === 'string' ? source.trim().replace(/^#/, '') : '';
    this.#check();
    if (typeof source !== 'string') return;
    this.#context.whenStarted(() => {
      if (source !== this.#source || this.#find()) return;
      this.#context.report(
        'missing-reference',
        `source="${source}" is the id of nothing in the scene or the page.`,
      );
    });
  }

  #find(): object | undefined {
    const { element } = this.#context;
    const id = this.#id;
    const found =
      typeof this.#source === 'string'
        ? (this.#getObject(id) ??
          (element.getRootNode() as Partial<Document>).getElementById?.(id) ??
          element.ownerDocument.getElementById(id))
        : this.#source;
    // A tag's sound belongs to its wrapper, which a rebuild replaces.
    const wrapper = nodeOf(found)?.wrapper;
    if (wrapper?.type === 'audio') return wrapper;
    return (wrapper as { media?: HTMLVideoElement } | undefined)?.media ?? found ?? undefined;
  }

  readonly #check = (): void => {
    clearTimeout(this.#timer);
    const target = this.#find();
    if (target !== this.#target) this.#attach(target);
    this.#isLive = this.#feed?.() ?? false;
    clearTimeout(this.#timer);
    if (this.#isLive || (this.#source && !this.#feed)) this.#timer = setTimeout(this.#check, POLL);
    if (this.isLive) this.#onSound();
  };

  #attach(target: object | undefined): void {
    this.#attachment?.abort();
    this.#disconnect();
    this.#target = target;
    this.#feed = this.analyser = undefined;
    if (!target) return;
    const { signal } = (this.#attachment = new AbortController());
    const name = this.#id ? `source="${this.#id}"` : 'The source';
    const inlet: Inlet = {
      signal,
      check: this.#check,
      connect: (node) => void (signal.aborted || this.#connect(node)),
      refuse: (code, problem) => void (signal.aborted || this.#context.report(code, `${name} ${problem}`)),
    };
    const tag = target instanceof Element ? target.localName : '';
    // These have no sound until they have joined a scene and loaded.
    if (tag === 'scene-audio' || tag === 'scene-video') return;
    this.#feed = feedFor(target, inlet);
    if (!this.#feed)
      inlet.refuse('bad-value', `${tag ? `is a <${tag}>, which ` : ''}gives no sound. ${KINDS}`);
  }

  #connect(node: AudioNode): void {
    this.#disconnect();
    if (this.analyser?.context !== node.context) {
      // A sine at full scale measures -13.5 dB through the analyser's window, so no peak is flattened.
      this.analyser = new AnalyserNode(node.context, { minDecibels: -90, maxDecibels: -13 });
    }
    (this.#node = node).connect(this.analyser);
    queueMicrotask(this.#check);
  }

  /** Cuts our own branch only. */
  #disconnect(): void {
    try {
      this.#node?.disconnect(this.analyser!);
    } catch {
      // Its owner has cut it already.
    }
    this.#node = undefined;
  }
}
