import { quote, sceneError, type SceneErrorCode } from './errors.js';
import { nearestName } from './names.js';
import { getComponent, getComponents } from './registry.js';
import { isRecord, readNumber } from './values/numbers.js';

/** A template, or where to read it from. */
export type TemplateSource = string | URL | Blob | object;

/**
 * What the template reader uses of the engine. It is handed over, not imported: a lazy chunk that
 * imports from an application's entry never loads while that entry awaits `player.ready`.
 */
export const templateTools = {
  isRecord,
  nearestName,
  quote,
  readNumber,
  sceneError,
  types: (): string[] => getComponents().map((component) => component.type),
  hasType: (type: string): boolean => getComponent(type) !== undefined,
};

export interface TemplateHost extends Readonly<typeof templateTools> {
  readonly page: Document;
  /** Aborts when a newer template is asked for. */
  readonly signal: AbortSignal;
  /** Makes a tag. `props` is keyed by attribute name; keys that the type does not declare are dropped. */
  createObject(this: void, type: string, props: Record<string, unknown>): HTMLElement;
  report(this: void, code: SceneErrorCode, message: string): void;
}
