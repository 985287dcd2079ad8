// The runtime reads only its own version's JSON, and misreads older files without a word.
import { rename, splitMixes, valuesOf, type Json } from './json.js';
import { nestDeforms, upgradeTimelines } from './timelines.js';

const CONSTRAINT_TYPES = ['ik', 'transform', 'path', 'physics'];
/** Before 3.5 constraints had no `order`, and ran by type. */
const UNORDERED_TYPES = ['ik', 'path', 'transform'];
const TRANSFORM_PROPERTIES = ['rotate', 'x', 'y', 'scaleX', 'scaleY', 'shearY'];

/** The version as a number: 307 for 3.7.94. A file that does not say is judged by its shape. */
export function versionOf(file: Json): number {
  const [, major, minor] = /^(\d+)\.(\d+)/.exec(file.skeleton?.spine ?? '') ?? [];
  if (major) return Number(major) * 100 + Number(minor);
  if (file.skins && !Array.isArray(file.skins)) return 307;
  if (JSON.stringify(file.animations ?? {}).includes('"angle":')) return 308;
  return file.constraints ? 403 : 402;
}

function upgradeBone(bone: Json): void {
  const { inheritRotation = true, inheritScale = true } = bone;
  if (!inheritRotation) bone.inherit = inheritScale ? 'noRotationOrReflection' : 'onlyTranslation';
  else if (!inheritScale) bone.inherit = 'noScaleOrReflection';
  rename(bone, 'transform', 'inherit');
}

/** Spine 2 could flip a bone, which is now a negative scale. Returns whether the file does. */
function upgradeFlips(file: Json): boolean {
  let hasFlips = false;
  for (const bone of file.bones) {
    for (const axis of ['X', 'Y']) {
      const [flip, field] = [`flip${axis}`, axis.toLowerCase()];
      if (bone[flip]) {
        hasFlips = true;
        bone[`scale${axis}`] = -(bone[`scale${axis}`] ?? 1);
        bone.rotation = -(bone.rotation ?? 0);
      }
      for (const clip of valuesOf(file.animations)) {
        const timelines = clip.bones?.[bone.name];
        if (!timelines?.[flip]) continue;
        hasFlips = true;
        timelines[`scale${field}`] = timelines[flip].map((key: Json) => ({
          time: key.time,
          value: !key[field] === !bone[flip] ? 1 : -1,
          curve: 'stepped',
        }));
        delete timelines[flip];
      }
    }
  }
  return hasFlips;
}

function upgradeAttachment(attachment: Json): void {
  if (/^(skinned|weighted)/.test(attachment.type)) attachment.type = 'mesh';
  if (attachment.type === 'boundingbox') attachment.vertexCount ??= attachment.vertices.length / 2;
  rename(attachment, 'parent', 'source');
  rename(attachment, 'ffd', 'timelines');
  rename(attachment, 'deform', 'timelines');
}

function upgradeConstraint(constraint: Json, version: number): Json {
  const { type } = constraint;
  if (type === 'ik') return { ...constraint, ...(constraint.uniform && { scaleY: 'uniform' }) };
  if (type === 'physics') return { inertia: 1, damping: 1, ...constraint };
  if (version < 400) {
    // The first transform constraints had one bone, and only moved it.
    if (constraint.bone && version < 302)
      Object.assign(constraint, { rotateMix: 0, scaleMix: 0, shearMix: 0 });
    constraint.bones ??= [constraint.bone];
    splitMixes(constraint);
  }
  if (type === 'path') return { ...constraint, slot: constraint.target };
  return {
    ...constraint,
    source: constraint.target,
    localSource: constraint.local,
    localTarget: constraint.local,
    additive: constraint.relative,
    properties: Object.fromEntries(TRANSFORM_PROPERTIES.map((name) => [name, { to: { [name]: {} } }])),
  };
}

/** IK constraints ran from the root outwards. */
function byDepth(constraints: Json[], bones: Json[]): Json[] {
  const depths = new Map<unknown, number>();
  for (const { name, parent } of bones) depths.set(name, (depths.get(parent) ?? -1) + 1);
  const depthOf = (constraint: Json): number => depths.get(constraint.bones?.[0]) ?? 0;
  return constraints.sort((a, b) => depthOf(a) - depthOf(b));
}

/**
 * Rewrites the JSON of Spine 2.1 to 4.2, in place, as 4.3 has it.
 * `scalesWithoutSkew` is a rule of Spine 2 that the newer format cannot state.
 */
export function upgradeSkeleton(file: Json): { scalesWithoutSkew: boolean } {
  const version = versionOf(file);
  if (version >= 403) return { scalesWithoutSkew: false };

  const scalesWithoutSkew = version < 300 && !upgradeFlips(file);
  const inheritsAll = file.bones.every(
    (bone: Json) => bone.inheritScale !== false && bone.inheritRotation !== false,
  );
  file.bones.forEach(upgradeBone);
  for (const slot of file.slots ?? []) if (slot.additive) slot.blend = 'additive';
  if (!Array.isArray(file.skins))
    file.skins = Object.entries(file.skins ?? {}).map(([name, attachments]) => ({ name, attachments }));
  for (const skin of file.skins) valuesOf(skin.attachments).flatMap(valuesOf).forEach(upgradeAttachment);
  if (version < 305) file.ik = byDepth(valuesOf(file.ik), file.bones);
  file.constraints = (version < 305 ? UNORDERED_TYPES : CONSTRAINT_TYPES)
    .flatMap((type) =>
      valuesOf(file[type]).map((constraint) => upgradeConstraint({ ...constraint, type }, version)),
    )
    .sort((a, b) => (a.order ?? 0) - (b.order ?? 0));
  for (const clip of valuesOf(file.animations)) {
    if (version < 400) upgradeTimelines(clip);
    // Before 4.3, a key's second scale mix was its first unless it said otherwise.
    for (const key of valuesOf(clip.transform).flat()) key.mixScaleY ??= key.mixScaleX;
    nestDeforms(clip);
  }
  return { scalesWithoutSkew: scalesWithoutSkew && inheritsAll && !file.constraints.length };
}
