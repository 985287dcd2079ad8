import type { SceneNode } from '../../engine/scene/node.js';
import { clearLive, liveProps } from '../../engine/scene/prop-maps.js';
import type { Scene } from '../../engine/scene/scene.js';
import { stopTweens } from '../../engine/time/tween.js';
import { quote, sceneError } from '../../engine/values/errors.js';
import { isRecord } from '../../engine/values/numbers.js';
import { boundsOf } from '../input/zones.js';

const FORMAT = 'scene-player-state/1';

/** What `getState()` gives. It is plain JSON. */
export interface SceneState {
  format: typeof FORMAT;
  /** The changed props of each named object, by attribute name. `null` means the default. */
  objects: Record<string, Record<string, unknown>>;
  /** The zone that each dropped object is in. */
  drops: Record<string, string>;
  variables: Record<string, unknown>;
  /** The score, and how far the template's actions have come. Its contents are the kit's own. */
  activity?: object;
}

/** What a state is taken from, and applied to. */
export interface SavedScene {
  scene: Scene;
  nodes(): SceneNode[];
  variables: Map<string, unknown>;
  activity: { getState(): object; setState(state: object): void } | undefined;
}

/** JSON has no Infinity, and the props that take it read the word. */
export const toPlainJson = <T>(value: T): T =>
  JSON.parse(JSON.stringify(value, (_, inner: unknown) => (inner === Infinity ? 'infinite' : inner))) as T;

function namedNodes(saved: SavedScene): SceneNode[] {
  const nodes = new Map<string, SceneNode>();
  for (const node of saved.nodes()) {
    const { name } = node;
    if (name && (saved.scene.names.find(name) ?? nodes.get(name) ?? node) === node) nodes.set(name, node);
  }
  return [...nodes.values()];
}

export function getState(saved: SavedScene): SceneState {
  // A state is a difference from what is authored now, so later changes must not be authored.
  saved.scene.closeAuthoring();
  const named = new Set(namedNodes(saved));
  const objects = [...named]
    .map((node) => [node.name, liveProps(node)] as const)
    .filter(([, props]) => Object.keys(props).length);
  const drops = [...saved.scene.drops].filter(([node, { zone }]) => named.has(node) && named.has(zone));
  return toPlainJson({
    format: FORMAT,
    objects: Object.fromEntries(objects),
    drops: Object.fromEntries(drops.map(([node, { zone }]) => [node.name, zone.name])),
    variables: Object.fromEntries(saved.variables),
    activity: saved.activity?.getState(),
  });
}

/** Throws unless it is a state that this version can read. It may still be text. */
export function readState(input: unknown): SceneState {
  let state = input;
  try {
    state = JSON.parse(typeof input === 'string' ? input : JSON.stringify(input));
  } catch {
    // Refused below.
  }
  if (isRecord(state) && state.format === FORMAT) return state as unknown as SceneState;
  throw sceneError(
    'bad-value',
    `setState: ${quote(state)} is not a state from getState(). This version reads "${FORMAT}".`,
  );
}

export function applyState(saved: SavedScene, state: SceneState): void {
  const { scene, variables, activity } = saved;
  const entriesOf = (map: unknown): [string, unknown][] => (isRecord(map) ? Object.entries(map) : []);
  if (state.activity) activity?.setState(state.activity);
  variables.clear();
  for (const [name, value] of entriesOf(state.variables)) variables.set(name, value);

  for (const node of namedNodes(saved)) clearLive(node, true);
  for (const [name, props] of entriesOf(state.objects)) {
    const node = scene.names.find(name);
    if (!node)
      scene.host.report(
        'missing-reference',
        `setState: there is no object "${name}". Its saved props are left out.`,
      );
    for (const prop of node?.component.props.values() ?? []) {
      if (!isRecord(props) || !Object.hasOwn(props, prop.attribute)) continue;
      stopTweens(node!, [prop.name]);
      node!.assign(prop, props[prop.attribute], 'live');
    }
  }
  scene.layOut();
  scene.drops.clear();
  for (const [name, zoneName] of entriesOf(state.drops)) {
    const [node, zone] = [scene.names.find(name), scene.names.find(String(zoneName))];
    if (node?.wrapper && zone) scene.drops.set(node, { zone, size: boundsOf(node) });
  }
  scene.changed();
  // What was said before the save is not said again.
  scene.sound.stopAll('voice');
  scene.sound.stopAll('effects');
}
