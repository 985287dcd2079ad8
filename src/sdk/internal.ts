// What the kit's own packs use beside the SDK. The package does not export it, so it may change.
// A script-tag file gets a copy of each module, so none of these may keep state that the kit must share.
export { fromMarkup, isFormula, tagOf, tidyRuns, toMarkup } from '../components/text/rich/markup.js';
export { adorn, strokesOf } from '../components/text/rich/strokes.js';
export { ICONS } from '../elements/player/icons.js';
export { MESSAGES as PLAYER_MESSAGES } from '../elements/player/messages.js';
export { decodeText, fileCache } from '../engine/assets/file-cache.js';
export { onDemand } from '../engine/assets/on-demand.js';
export { loadVideo } from '../engine/assets/video-file.js';
export { Guides } from '../engine/editing/guides.js';
export { History } from '../engine/editing/history.js';
export { explainRefusal, readProp } from '../engine/props/definitions.js';
export { Painting } from '../engine/render/painting.js';
export { nodeOf, sceneOf } from '../engine/scene/node-of.js';
export { translators } from '../engine/scene/translations.js';
export { readEasing } from '../engine/time/easing.js';
export { unsetValue } from '../engine/time/sampling.js';
export { nextTask, oncePerTick } from '../engine/time/tasks.js';
export { ASKING, TIME, timeSourceOf } from '../engine/time/time-source.js';
export { readClockTime } from '../engine/values/clock-time.js';
export { camelCase } from '../engine/values/names.js';
export { samplePath } from '../engine/values/path.js';
export { sizeLike } from '../engine/values/sizes.js';
export { valueTypes } from '../engine/values/types.js';

export type { Letter, Look } from '../components/text/rich/flow.js';
export type { Run } from '../components/text/rich/markup.js';
export type { Formula, FormulaWrapper } from '../engine/scene/formula.js';
export type { PlayerHost } from '../elements/player/host.js';
export type { Guide } from '../engine/editing/guides.js';
export type { Prop } from '../engine/props/definitions.js';
export type { Film } from '../engine/render/export.js';
export type { SceneNode } from '../engine/scene/node.js';
export type { Scene } from '../engine/scene/scene.js';
export type { Easing } from '../engine/time/easing.js';
export type { Asking, FilmSound, Filmable, TimeSource, TimedMember } from '../engine/time/time-source.js';
export type { StateTools } from '../resume/index.js';
