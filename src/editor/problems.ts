import { afterPause, closeOffstage, openOffstage } from './offstage.js';
import type { Session } from './session.js';
import { tagsIn } from './source/parse.js';

export interface Problem {
  element: Element;
  message: string;
}

const PAUSE = 400;

/** What the scene has reported, for as long as it holds. */
export class Problems {
  readonly #session: Session;
  readonly #holder: ParentNode;
  #all: Problem[] = [];

  constructor(session: Session, holder: ParentNode) {
    [this.#session, this.#holder] = [session, holder];
    session.player.addEventListener('scene-error', (event) => {
      this.#add({ element: event.sceneObject ?? (event.target as Element), message: event.detail.message });
    });
    const review = afterPause(PAUSE, () => this.#review());
    session.addEventListener('follow', () => void (this.#all.length && review()));
  }

  get all(): Problem[] {
    return this.#all.filter(({ element }) => this.#session.mirror.has(element));
  }

  #add(problem: Problem): void {
    if (!this.#all.some(({ element, message }) => element === problem.element && message === problem.message))
      this.#all.push(problem);
    this.#session.update();
  }

  /** A scene says when something goes wrong, and not when it is mended. So a fresh copy is asked. */
  async #review(): Promise<void> {
    const [session, found] = [this.#session, [] as Problem[]];
    if (!session.player.isConnected) return;
    const { source } = session;
    const copy = openOffstage(this.#holder, source.text);
    const [own, copied] = [source, copy.source].map(({ root }) => tagsIn(root));
    copy.player.addEventListener('scene-error', (event) => {
      const tag = own[copied.indexOf(copy.tagOf(event.sceneObject ?? (event.target as Element)))];
      found.push({ element: session.mirror.elementOf(tag) ?? session.player, message: event.detail.message });
    });
    await copy.player.ready.catch(() => undefined);
    await copy.player.settled();
    closeOffstage(copy);
    if (session.source !== source) return;
    this.#all = [];
    for (const problem of found) this.#add(problem);
    session.update();
  }
}
