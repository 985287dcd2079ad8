// Keeps the text in the browser. Local storage is written at once, and so outlasts a crash. IndexedDB has room for pictures.
import { isRecord } from '../sdk/index.js';

interface Draft {
  text: string;
  time: number;
}

const NAME = 'scene-editor';
/** Longer texts would use up the room that the page's other work needs. */
const MOST_LOCAL = 1_500_000;

const isDraft = (value: unknown): value is Draft =>
  isRecord(value) && typeof value.text === 'string' && typeof value.time === 'number';

const outcomeOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error!);
  });

async function openDatabase(): Promise<IDBDatabase> {
  const request = indexedDB.open(NAME);
  request.onupgradeneeded = () => request.result.createObjectStore('drafts');
  return outcomeOf(request);
}

export class Drafts {
  /** Called with what another tab has made of the same draft. */
  onOutsideChange: (text: string) => void = () => undefined;

  readonly #key: string;
  readonly #database = openDatabase();
  readonly #tabs: BroadcastChannel;
  #time = 0;

  constructor(name: string) {
    this.#key = `${NAME}:${name}`;
    this.#database.catch(() => undefined);
    this.#tabs = new BroadcastChannel(this.#key);
    this.#tabs.onmessage = ({ data }) => void (isDraft(data) && this.onOutsideChange(data.text));
  }

  /** The newer of the two copies. */
  async load(): Promise<string | undefined> {
    const copies = await Promise.allSettled([
      Promise.resolve().then((): unknown => JSON.parse(localStorage.getItem(this.#key) ?? 'null')),
      this.#database.then((database) =>
        outcomeOf<unknown>(database.transaction('drafts').objectStore('drafts').get(this.#key)),
      ),
    ]);
    const [newest] = copies
      .flatMap((copy) => (copy.status === 'fulfilled' && isDraft(copy.value) ? copy.value : []))
      .sort((a, b) => b.time - a.time);
    this.#time = newest?.time ?? 0;
    return newest?.text;
  }

  /** Says whether either copy was written. */
  async save(text: string): Promise<boolean> {
    const draft = { text, time: (this.#time = Math.max(this.#time + 1, Date.now())) };
    this.#tabs.postMessage(draft);
    const isLocal = this.#saveLocally(draft);
    try {
      const transaction = (await this.#database).transaction('drafts', 'readwrite');
      transaction.objectStore('drafts').put(draft, this.#key);
      transaction.commit();
      return await new Promise((resolve) => {
        transaction.oncomplete = () => resolve(true);
        transaction.onabort = () => resolve(isLocal);
      });
    } catch {
      return isLocal;
    }
  }

  close(): void {
    this.#tabs.close();
    this.#database.then(
      (database) => database.close(),
      () => undefined,
    );
  }

  #saveLocally(draft: Draft): boolean {
    try {
      if (draft.text.length <= MOST_LOCAL) localStorage.setItem(this.#key, JSON.stringify(draft));
      return draft.text.length <= MOST_LOCAL;
    } catch {
      return false;
    }
  }
}
