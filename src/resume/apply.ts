import type { ResumedPlayer, ResumeKit } from '../elements/state/resuming.js';
import type { WholeState } from '../elements/state/saved-state.js';
import type { SceneNode } from '../engine/scene/node.js';
import { describeKey, Finder } from './finder.js';
import { readMotion, resumeTweens, stopUnsavedTweens } from './motions.js';
import { checkShape, Damage } from './shapes.js';

type Props = Record<string, unknown>;

/** Every type of object reads these alike, so a value that cannot be read is damage and not an edit. */
const COMMON_PROPS = ['x', 'y', 'scale', 'rotation', 'opacity', 'visible'];

/** Throws if a part of a state that only the scene can judge is damaged. */
export function checkAgainstScene(state: WholeState, host: ResumedPlayer, kit: ResumeKit): void {
  if (state.activity) host.templates.activity!.checkState(state.activity, checkShape);
  for (const [key, props] of Object.entries(state.objects)) {
    const node = host.scene.names.find(key);
    for (const name of node ? COMMON_PROPS : []) {
      const value = props[name];
      const isStyled = typeof value === 'string' && value.includes('var(');
      if (value != null && !isStyled && kit.readProp(node!.component.props.get(name)!, value) === undefined)
        throw new Damage(`objects.${key}.${name} is ${kit.quote(value)}`);
    }
  }
}

/** One applying of a state that has been checked. */
export class Restore {
  readonly #state: WholeState;
  readonly #host: ResumedPlayer;
  readonly #kit: ResumeKit;
  #finder!: Finder;
  readonly #missing = new Set<string>();
  /** What each keeper's `restore` gave. */
  readonly #calls = new Map<SceneNode, Promise<unknown>>();
  /** Objects that have something saved, and no keeper yet. */
  readonly #unkept = new Set<SceneNode>();

  constructor(state: WholeState, host: ResumedPlayer, kit: ResumeKit) {
    this.#state = state;
    this.#host = host;
    this.#kit = kit;
  }

  /** Changes the scene at once. The promise is for what needs the sizes of files. */
  async run(): Promise<void> {
    const [state, kit] = [this.#state, this.#kit];
    const { scene, templates, interaction } = this.#host;
    const { activity, variables } = templates;
    activity?.stop();
    interaction.drags.cancelAll();
    interaction.collisions.isSilent = true;
    scene.sound.stopAll('voice');
    scene.sound.stopAll('effects');
    for (const keeper of [...scene.keepers.current.values()]) keeper.clear?.();
    activity?.restoreObjects(state.activity);
    this.#look();
    this.#clear();

    variables.clear();
    for (const [name, value] of Object.entries(state.variables)) variables.set(name, value);
    const unfound = this.#applyProps(Object.keys(state.objects));
    scene.flush();
    this.#restoreKept();
    if (unfound.length) {
      // A keeper may have made objects, as a diagram does.
      this.#look();
      for (const key of this.#applyProps(unfound)) this.#missing.add(key);
    }
    this.#each(state.tweens, (node, tweens) => node.wrapper && resumeTweens(node, tweens, kit));
    this.#restoreScore();
    this.#restoreDrops();
    if (state.random !== undefined) scene.random.place = state.random;
    scene.random.isUsed = false;
    activity?.resume(state.activity, {
      checkShape,
      readMotion: (element, saved) => readMotion(kit.nodeOf(element)!, saved, kit),
      resumedCall: (element) => {
        const node = kit.nodeOf(element)!;
        return this.#calls.get(node) ?? (scene.keepers.current.has(node) ? Promise.resolve() : undefined);
      },
    });
    for (const key of this.#missing)
      scene.host.report(
        'missing-reference',
        `setState: there is no ${describeKey(key)}. What was saved of it is left out.`,
      );
    scene.changed();

    await scene.loads.idle();
    this.#placeDrops();
    interaction.collisions.check();
    interaction.collisions.isSilent = false;
  }

  #look(): void {
    this.#host.scene.flush();
    this.#finder = new Finder(this.#host, this.#kit);
  }

  #each<Value>(
    map: Record<string, Value> | undefined,
    use: (node: SceneNode, value: Value, key: string) => unknown,
  ): void {
    for (const [key, value] of Object.entries(map ?? {})) {
      const node = this.#finder.find(key);
      if (node) use(node, value, key);
      else this.#missing.add(key);
    }
  }

  /** Takes away what has been played since the scene began. */
  #clear(): void {
    const [state, kit, finder] = [this.#state, this.#kit, this.#finder];
    const { keepers } = this.#host.scene;
    const { nodes } = finder.keys;
    const byNode = <Value>(map: Record<string, Value> = {}): Map<SceneNode | undefined, Value> =>
      new Map(Object.entries(map).map(([key, value]) => [finder.find(key), value]));
    const [props, tweens] = [byNode<Props>(state.objects), byNode(state.tweens)];
    keepers.onAdd = undefined;
    // All are released before any is cleared, because a component may write props as it goes.
    for (const node of nodes) {
      const keeper = keepers.current.get(node);
      keepers.held.delete(node);
      if (keeper && !keeper.clear) node.restart();
    }
    for (const node of nodes) {
      stopUnsavedTweens(node, tweens.get(node), props.get(node) ?? {}, kit);
      kit.clearLive(node, true);
    }
  }

  /** Gives the keys that stand for no object. */
  #applyProps(keys: string[]): string[] {
    return keys.filter((key) => {
      const [node, saved] = [this.#finder.find(key), this.#state.objects[key]];
      if (!node) return true;
      const props = new Map([...node.component.props.values()].map((prop) => [prop.attribute, prop]));
      for (const [attribute, value] of Object.entries(saved)) {
        const prop = props.get(attribute);
        if (prop) node.assign(prop, value, 'live');
        else
          node.report('missing-reference', `setState: it has no "${attribute}". The saved one is left out.`);
      }
      return false;
    });
  }

  #restoreKept(): void {
    const { keepers } = this.#host.scene;
    this.#each(this.#state.kept, (node, saved) => {
      if (keepers.current.has(node)) return this.#restore(node, saved);
      keepers.held.set(node, saved);
      return this.#unkept.add(node);
    });
    keepers.onAdd = (node) => {
      const saved = keepers.held.get(node);
      // Not at once: it may be in the middle of `create`.
      if (this.#unkept.delete(node))
        queueMicrotask(() => keepers.current.has(node) && this.#restore(node, saved));
    };
  }

  #restore(node: SceneNode, saved: unknown): void {
    const fail = (error: unknown): void =>
      node.report('bad-value', `setState: what was saved of it is left out: ${this.#kit.messageOf(error)}`);
    try {
      const result = this.#kit.asPlay(() => this.#host.scene.keepers.current.get(node)!.restore(saved));
      // The kit's own errors have been reported where they arose.
      const failed = (error: Partial<Error> | undefined): unknown =>
        /^(Scene|Abort)Error$/.test(error?.name ?? '') || fail(error);
      this.#calls.set(node, Promise.resolve(result).catch(failed));
    } catch (error) {
      fail(error);
      node.restart();
    }
    node.touch();
  }

  #restoreScore(): void {
    const { score, clock } = this.#host.scene;
    score.restart();
    if (!this.#state.score) return;
    const { raw, max, correct, incorrect, mistake, phase, elapsed, questions } = this.#state.score;
    score.counts = { raw, max, correct, incorrect, mistake };
    score.phase = phase === 'started' || phase === 'finished' ? phase : undefined;
    score.since = clock.now - elapsed;
    for (const [key, isAnswered, isObject] of questions)
      score.questions.set((isObject && this.#finder.find(String(key))) || String(key), Boolean(isAnswered));
  }

  #restoreDrops(): void {
    const { scene } = this.#host;
    scene.layOut();
    scene.drops.clear();
    this.#each(this.#state.drops, (node, zoneKey, key) => {
      const zone = this.#finder.find(zoneKey);
      if (!zone) this.#missing.add(zoneKey);
      else if (node.wrapper)
        scene.drops.set(node, { zone, size: this.#kit.boundsOf(node), place: this.#state.places?.[key] });
    });
  }

  /** A dropped object resumes in its zone, wherever that now is. */
  #placeDrops(): void {
    const { boundsOf, positionFor } = this.#kit;
    const { scene } = this.#host;
    scene.layOut();
    for (const [node, drop] of scene.drops) {
      if (!node.wrapper || !drop.zone.wrapper) continue;
      drop.size = boundsOf(node);
      if (drop.place?.length !== 2) continue;
      const { x, y, width, height } = boundsOf(drop.zone);
      const position = positionFor(node, { x: x + drop.place[0] * width, y: y + drop.place[1] * height });
      for (const axis of ['x', 'y'] as const) {
        if (Math.abs(position[axis] - (node.values[axis] as number)) > 0.5)
          node.assign(node.component.props.get(axis)!, position[axis], 'live');
      }
    }
  }
}
