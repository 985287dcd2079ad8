import { messageOf, type Point } from '../sdk/index.js';
import { decodeText } from '../sdk/internal.js';
import { Canvas } from './canvas/canvas.js';
import { embedFile, insertFiles, type StoreFile } from './edits/files.js';
import { Problems } from './problems.js';
import { Session } from './session.js';
import { Thumbnails } from './thumbnails.js';

export type DockTab = 'insert' | 'layers' | 'properties' | 'timeline' | 'source' | 'words' | 'problems';
export type Dialog = 'preview' | 'export' | 'keys' | 'language';

/** All that the panels and the commands work on. */
export class Workspace {
  readonly session = new Session();
  readonly canvas = new Canvas(this.session);
  readonly root: ShadowRoot;
  readonly problems: Problems;
  readonly thumbnails: Thumbnails;
  storeFile: StoreFile = embedFile;
  /** The URL of `dist/cdn`, if the page has given one. */
  kit: string | undefined;
  /** What downloads are named after, if not the scene's label. */
  name: string | undefined;
  dock: DockTab | undefined;
  dialog: Dialog | undefined;
  /** Whether the side panels have gone into the dock. */
  isNarrow = false;
  /** How many files or exports are under way. */
  jobs = 0;

  constructor(root: ShadowRoot, offstage: HTMLElement) {
    this.root = root;
    this.problems = new Problems(this.session, offstage);
    this.thumbnails = new Thumbnails(
      this.session,
      offstage,
      () => this.canvas.isBusy || this.dialog !== undefined,
    );
  }

  set(state: Partial<Pick<Workspace, 'dock' | 'dialog' | 'isNarrow'>>): void {
    Object.assign(this, state);
    this.session.update();
  }

  /** Moves the focus, once the panels have been drawn again. */
  focusLater(selector: string): void {
    requestAnimationFrame(() => {
      const target = this.root.querySelector<HTMLElement>(selector);
      target?.focus();
      if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) target.select();
    });
  }

  /** Tells the author if it fails. */
  async attempt(work: () => Promise<unknown>): Promise<void> {
    this.jobs++;
    this.session.update();
    await work().catch((error: unknown) => this.session.say(messageOf(error)));
    this.jobs--;
    this.session.update();
  }

  /** A page takes the place of the text, which Undo brings back. Other files become objects. */
  takeFiles(files: File[], at?: Point): Promise<void> {
    const page = files.find(({ name }) => /\.html?$/i.test(name));
    return this.attempt(async () => {
      if (!page) return insertFiles(this.session, files, this.storeFile, at);
      this.session.replace(decodeText(await page.arrayBuffer()));
      this.session.say(`Opened “${page.name}”. Undo brings back what was here.`);
      this.canvas.camera.fit();
    });
  }
}
