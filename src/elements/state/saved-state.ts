import { quote, sceneError } from '../../engine/values/errors.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { isUnset, readProp } from '../../engine/props/definitions.js';
import { stopTweens } from '../../engine/time/tween.js';
import { isRecord } from '../../engine/values/numbers.js';
import { boundsOf } from '../input/zones.js';
import type { PlayerHost } from '../player/host.js';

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

/** The props that each object of a template was made with. */
export const madeWith = new WeakMap<SceneNode, Record<string, unknown>>();

/** JSON has no Infinity, and the props that take it read the word. */
export const toPlainJson = <T>(value: T): T =>
  JSON.parse(JSON.stringify(value, (_, inner: unknown) => (inner === Infinity ? 'infinite' : inner))) as T;

function namedNodes(host: PlayerHost): SceneNode[] {
  const nodes = new Map<string, SceneNode>();
  const visit = (node: SceneNode): void => {
    const { name } = node;
    if (name && (host.scene.names.find(name) ?? nodes.get(name) ?? node) === node) nodes.set(name, node);
    host.forEachHeld(node, visit);
  };
  host.forEachHeld(null, visit);
  return [...nodes.values()];
}

/** The props that differ from what its template or its attributes say, each with that first value. */
function changedProps(node: SceneNode): Map<string, unknown> {
  const changed = new Map<string, unknown>();
  for (const prop of node.component.props.values()) {
    // A live object, such as a stream, cannot be saved, and a restored state leaves it in place.
    if (prop.name === 'objectName' || node.values[prop.name] instanceof EventTarget) continue;
    const isHidden = prop.name === 'visible' && node.element.hidden;
    const first = madeWith.has(node)
      ? madeWith.get(node)![prop.name]
      : isHidden
        ? false
        : node.element.getAttribute(prop.attribute);
    const [before, now] = [
      (isUnset(prop, first) ? undefined : readProp(prop, first)) ?? prop.default,
      node.values[prop.name],
    ];
    if (before !== now && !node.isStyled(prop) && JSON.stringify(before) !== JSON.stringify(now))
      changed.set(prop.name, first);
  }
  return changed;
}

export function getState(host: PlayerHost): SceneState {
  const named = new Set(namedNodes(host));
  const objects = [...named].flatMap((node) => {
    const props = [...changedProps(node).keys()].map((name) => [
      node.component.props.get(name)!.attribute,
      node.values[name] ?? null,
    ]);
    return props.length ? [[node.name, Object.fromEntries(props) as Record<string, unknown>] as const] : [];
  });
  const drops = [...host.interaction.drags.drops].filter(
    ([node, { zone }]) => named.has(node) && named.has(zone),
  );
  return toPlainJson({
    format: FORMAT,
    objects: Object.fromEntries(objects),
    drops: Object.fromEntries(drops.map(([node, { zone }]) => [node.name, zone.name])),
    variables: Object.fromEntries(host.templates.variables),
    activity: host.templates.activity?.getState(),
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

export function applyState(host: PlayerHost, state: SceneState): void {
  const { scene, templates, interaction } = host;
  const entriesOf = (map: unknown): [string, unknown][] => (isRecord(map) ? Object.entries(map) : []);
  interaction.drags.cancelAll();
  if (state.activity) templates.activity?.setState(state.activity);
  templates.variables.clear();
  for (const [name, value] of entriesOf(state.variables)) templates.variables.set(name, value);

  for (const node of namedNodes(host)) {
    for (const [name, first] of changedProps(node)) node.set(name, first);
  }
  for (const [name, props] of entriesOf(state.objects)) {
    const node = scene.names.find(name);
    if (!node)
      host.report(
        'missing-reference',
        `setState: there is no object "${name}". Its saved props are left out.`,
      );
    for (const prop of node?.component.props.values() ?? []) {
      if (!isRecord(props) || !Object.hasOwn(props, prop.attribute)) continue;
      stopTweens(node!, [prop.name]);
      node!.assign(prop, props[prop.attribute]);
    }
  }
  scene.layOut();
  interaction.drags.drops.clear();
  for (const [name, zoneName] of entriesOf(state.drops)) {
    const [node, zone] = [scene.names.find(name), scene.names.find(String(zoneName))];
    if (node?.wrapper && zone) interaction.drags.drops.set(node, { zone, size: boundsOf(node) });
  }
  // What was said before the save is not said again.
  scene.sound.stopAll('voice');
  scene.sound.stopAll('effects');
}
