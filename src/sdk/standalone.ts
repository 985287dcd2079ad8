// The part of the SDK that loads nothing of the kit, for a pack that must also work without it.
export type * from '../core.js';
export * from './helpers.js';
export { BaseElement, adoptEarlyProperties, reflect } from './plain-element.js';
