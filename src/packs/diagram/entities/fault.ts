import type { ComponentContext, SceneErrorCode } from '../../../sdk/index.js';
import { applyDefinitions } from './definitions.js';

/**
 * A fault that may pass by itself, as when a name is used before its object or its definition has
 * come. It is reported once the tick or the first scene is complete, and once each time it arises.
 */
export class PassingFault {
  readonly #context: ComponentContext;
  #message: string | undefined;

  constructor(context: ComponentContext) {
    this.#context = context;
  }

  clear(): void {
    this.#message = undefined;
  }

  raise(code: SceneErrorCode, message: string): void {
    if (message === this.#message) return;
    this.#message = message;
    this.#context.whenStarted(() => {
      applyDefinitions();
      // Brings whatever follows other objects up to date.
      this.#context.element.getBounds();
      if (this.#message === message) this.#context.report(code, message);
    });
  }
}
