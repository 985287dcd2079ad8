import { settlePlayhead } from './edits/tracks.js';
import { afterPause, closeOffstage, openOffstage } from './offstage.js';
import type { Session } from './session.js';

const PAUSE = 500;
/** In pixels. */
const WIDTH = 240;

/** A small picture of each step. Only those whose markup has changed are drawn again. */
export class Thumbnails {
  readonly #session: Session;
  readonly #holder: ParentNode;
  readonly #isBusy: () => boolean;
  readonly #pictures = new Map<Element, { key: string; url: string }>();
  readonly #request = afterPause(PAUSE, () => (this.#drawing = this.#drawing.then(() => this.#draw())));
  #drawing = Promise.resolve();
  #copy: Session | undefined;

  /** While `isBusy`, drawing would make a drag stutter. */
  constructor(session: Session, holder: ParentNode, isBusy: () => boolean) {
    [this.#session, this.#holder, this.#isBusy] = [session, holder, isBusy];
    session.addEventListener('follow', this.#request);
  }

  urlOf(step: Element): string | undefined {
    return this.#pictures.get(step)?.url;
  }

  enter(): void {
    this.#request();
  }

  leave(): void {
    if (this.#copy) closeOffstage(this.#copy);
    for (const { url } of this.#pictures.values()) URL.revokeObjectURL(url);
    this.#pictures.clear();
    this.#copy = undefined;
  }

  async #draw(): Promise<void> {
    const session = this.#session;
    const { source, steps, player } = session;
    if (!steps.length || !player.isConnected) return this.leave();
    const [first, last] = [steps[0], steps.at(-1)!].map((step) => session.tagOf(step));
    const around = source.text.slice(0, first.from) + source.text.slice(last.to);
    const copy = (this.#copy ??= openOffstage(this.#holder, source.text));
    if (copy.document.text !== source.text) copy.open(source.text);
    copy.mirror.node.style.aspectRatio = `${player.width} / ${player.height}`;
    for (const [i, step] of steps.entries()) {
      const [known, key] = [
        this.#pictures.get(step),
        `${i}/${steps.length}${session.mirror.textOf(step)}${around}`,
      ];
      if (known?.key === key) continue;
      if (this.#isBusy() || session.document.text !== source.text || copy !== this.#copy)
        return this.#request();
      copy.openStep(copy.steps[i]);
      await copy.player.settled();
      settlePlayhead(copy, false);
      // Without a picture, the step still has its number and its title.
      const picture = await copy.player.toBlob({ scale: WIDTH / copy.player.width }).catch(() => undefined);
      if (!picture) return;
      this.#pictures.set(step, { key, url: URL.createObjectURL(picture) });
      if (known) URL.revokeObjectURL(known.url);
      session.update();
    }
    for (const [step, { url }] of this.#pictures)
      if (!steps.includes(step) && this.#pictures.delete(step)) URL.revokeObjectURL(url);
  }
}
