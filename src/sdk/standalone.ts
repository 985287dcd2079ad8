// The part of the SDK that loads nothing of the kit, for a pack that must also work without it.
export type * from '../core.js';
export * from './helpers.js';
/** @internal */
export type { StateTools } from '../resume/index.js';
export { BaseElement, adoptEarlyProperties, reflect } from './plain-element.js';
/** @internal */
export { MESSAGES as PLAYER_MESSAGES } from '../elements/player/messages.js';
/** @internal */
export { translators } from '../engine/scene/translations.js';
/** @internal */
export { onDemand } from '../engine/assets/on-demand.js';
