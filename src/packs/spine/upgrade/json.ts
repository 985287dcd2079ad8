/** A part of a skeleton file. Its shape differs with each version, and the runtime checks what it reads. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Json = any;

export const valuesOf = (map: Json): Json[] => Object.values((map ?? {}) as object);

export function rename(object: Json, from: string, to: string): void {
  if (object[from] === undefined) return;
  object[to] = object[from];
  delete object[from];
}

/** Before 4.0, one mix stood for both axes. */
export function splitMixes(object: Json): void {
  const { rotateMix = 1, translateMix = 1, scaleMix = 1, shearMix = 1 } = object;
  Object.assign(object, {
    mixRotate: rotateMix,
    mixX: translateMix,
    mixY: translateMix,
    mixScaleX: scaleMix,
    mixScaleY: scaleMix,
    mixShearY: shearMix,
  });
}
