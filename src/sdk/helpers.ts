export { leaveUnmeasured, objectToCanvas } from '../engine/render/internals.js';
export { Triangles } from '../engine/render/triangles.js';
export { sceneEvent } from '../engine/scene/events.js';
export { isShown } from '../engine/scene/is-shown.js';
export { pageWide } from '../engine/scene/page-wide.js';
export { boxContains, centreOf, intersectBoxes, transformBox, uniteBoxes } from '../engine/values/boxes.js';
export { blendColors, readColor, toCssColor, toRgba } from '../engine/values/color.js';
export { isAbort, messageOf, quote, sceneError } from '../engine/values/errors.js';
export { fillMessage, nearestName } from '../engine/values/names.js';
export { propList } from '../engine/values/prop-list.js';
export { translate } from '../engine/scene/translations.js';
export { isRecord, readNumber } from '../engine/values/numbers.js';
export { loadError, withAssetBase } from '../engine/values/urls.js';

export type { WithAttributes } from '../engine/props/attribute-types.js';
export type { Size } from '../engine/render/fit.js';
