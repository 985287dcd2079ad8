import type { ComponentContext, SoundPlayback } from '../../../sdk/index.js';

/** The voice of one question: its prompt, and its choices. */
export class Narration {
  readonly #context: ComponentContext;
  #prompt: SoundPlayback | undefined;
  #choice: SoundPlayback | undefined;

  constructor(context: ComponentContext) {
    this.#context = context;
  }

  /** How far the prompt has been read, while it is being read. */
  get elapsed(): number | undefined {
    return this.#prompt?.elapsed;
  }

  readPrompt(url: string | undefined, elapsed?: number): void {
    this.stop();
    if (url)
      this.#prompt = this.#context.sound.start(url, {
        channel: 'voice',
        elapsed,
        isUnasked: elapsed !== undefined,
      });
  }

  readChoice({ element, context }: { element: { audio?: string }; context: ComponentContext }): void {
    if (element.audio) this.#choice = context.sound.start(element.audio, { channel: 'voice' });
  }

  stop(): void {
    this.#prompt?.stop();
    this.#choice?.stop();
  }
}
