import type { SceneNode } from '../../engine/scene/node.js';
import { liveProps } from '../../engine/scene/prop-maps.js';
import type { TemplateIdentity } from '../../engine/scene/resume-tools.js';
import type { Drop, Scene } from '../../engine/scene/scene.js';
import type { Score, ScoreCounts } from '../../engine/scene/score.js';
import type { SavedMotion } from '../../engine/time/tracks.js';
import { saveMotion } from '../../engine/time/tracks.js';
import { tweensOf } from '../../engine/time/tween.js';
import { toPlainJson, withRoundedTimes } from '../../engine/values/json.js';
import { boundsOf, restingCentre } from '../input/zones.js';
import type { ObjectTree } from '../objects/object-tree.js';
import type { TemplateLoader } from '../player/template-loader.js';
import { ObjectKeys } from './object-keys.js';

export const FORMAT = 'scene-player-state/2';
/** How many of a scene's names a state holds, to know the scene by. */
const NAME_SAMPLES = 12;

/** What `getState()` gives. It is plain JSON, and keys that are not listed here are the kit's own. */
export interface SceneState {
  format: typeof FORMAT | 'scene-player-state/1';
  /** The changed props of each object, by its name and by attribute name. `null` means the default. */
  objects: Record<string, Record<string, unknown>>;
  /** The zone that each dropped object is in. */
  drops: Record<string, string>;
  /** All but those that hold large items of lesson data, which `activity` names in their place. */
  variables: Record<string, unknown>;
  /** How far the actions have come. Its contents are the kit's own. */
  activity?: object;
}

export interface SavedTween extends SavedMotion {
  elapsed: number;
  /** Those that it still moves. */
  props: string[];
}

export interface SavedScore extends ScoreCounts {
  phase?: Score['phase'];
  elapsed: number;
  /** Each with whether it has had an answer, and whether it is an object's key. */
  questions: [question: string, isAnswered: boolean, isObject: boolean][];
}

/** A state with the kit's own keys. All maps are by the keys of objects. */
export interface WholeState extends SceneState {
  scene?: Partial<TemplateIdentity> & { names: string[]; count: number };
  random?: number;
  score?: SavedScore;
  kept?: Record<string, unknown>;
  tweens?: Record<string, SavedTween[]>;
  places?: Record<string, Drop['place']>;
}

/** What a state is taken from, and applied to. */
export interface SavedScene {
  scene: Scene;
  tree: ObjectTree;
  templates: Pick<TemplateLoader, 'activity' | 'identity' | 'variables'>;
}

function saveTweens(node: SceneNode): SavedTween[] | undefined {
  const tweens = tweensOf(node).filter(({ layer }) => layer === 'tweened');
  if (!tweens.length) return undefined;
  return withRoundedTimes(
    tweens.map(({ motion, elapsed, props }) => ({ ...saveMotion(motion), elapsed, props: [...props] })),
  );
}

function placeInZone(node: SceneNode, drop: Drop | undefined): Drop['place'] {
  if (!drop?.zone.wrapper || !node.wrapper) return drop?.place;
  const [area, { x, y }] = [boundsOf(drop.zone), restingCentre(node)];
  const shares = [(x - area.x) / area.width, (y - area.y) / area.height];
  // A script may have taken it out again.
  const isInside = shares.every((share) => share >= 0 && share <= 1);
  return (drop.place = isInside ? (shares.map((share) => +share.toFixed(4)) as Drop['place']) : undefined);
}

function saveScore({ score, clock }: Scene, keys: ObjectKeys): SavedScore | undefined {
  const { counts, phase, since, questions } = score;
  if (!phase && !counts.max && !counts.correct && !counts.mistake) return undefined;
  return {
    ...counts,
    phase,
    elapsed: Math.round(clock.now - since),
    questions: [...questions].flatMap(([question, isAnswered]): SavedScore['questions'] =>
      typeof question === 'string'
        ? [[question, isAnswered, false]]
        : keys.places.has(question)
          ? [[keys.keyOf(question), isAnswered, true]]
          : [],
    ),
  };
}

export function getState({ scene, tree, templates }: SavedScene): WholeState {
  // A state is a difference from what is authored now, so later changes must not be authored.
  scene.closeAuthoring();
  if (scene.drops.size) scene.layOut();
  const keys = new ObjectKeys(scene, tree);
  let isEmpty = !templates.variables.size && !scene.random.isUsed;
  const byObject = <Value>(
    valueOf: (node: SceneNode) => Value | undefined,
  ): Record<string, Value> | undefined => {
    const entries: [string, Value][] = [];
    for (const node of keys.nodes) {
      const value = valueOf(node);
      if (value !== undefined) entries.push([keys.keyOf(node), value]);
    }
    isEmpty &&= !entries.length;
    return entries.length ? Object.fromEntries(entries) : undefined;
  };

  const activity = templates.activity?.getState();
  const state: WholeState = {
    format: FORMAT,
    objects: byObject((node) => [liveProps(node)].find((props) => Object.keys(props).length)) ?? {},
    drops:
      byObject((node) => {
        const zone = scene.drops.get(node)?.zone;
        return zone && keys.places.has(zone) ? keys.keyOf(zone) : undefined;
      }) ?? {},
    variables: Object.fromEntries(
      [...templates.variables].filter(([name]) => !Object.hasOwn(activity?.variables ?? {}, name)),
    ),
    places: byObject((node) => placeInZone(node, scene.drops.get(node))),
    kept: byObject((node) => scene.keepers.savedOf(node)),
    tweens: byObject(saveTweens),
    score: saveScore(scene, keys),
    activity,
  };
  if (!isEmpty || state.score || state.activity) {
    const identity = templates.identity;
    const names = identity?.names ?? [...keys.named.keys()];
    const stride = Math.ceil(names.length / NAME_SAMPLES);
    state.scene = { ...identity, names: names.filter((_, i) => i % stride === 0), count: names.length };
    state.random = scene.random.place;
  }
  return toPlainJson(state);
}
