import { isShown, messageOf, type ComponentContext } from '../../sdk/index.js';
import { nodeOf, oncePerTick, type FilmSound, type SceneNode } from '../../sdk/internal.js';
import type { Media } from './media.js';
import { EMPTY_SCHEDULE, Scheduler, type Schedule } from './schedule.js';
import { Scope } from './scope.js';
import type { Channel } from './tracks/channel.js';
import { Track, type Complain } from './tracks/track.js';

/** Hides an object for the timeline, or leaves that to its own props. */
export function conceal(node: SceneNode, isHidden: boolean): void {
  const prop = node.component.props.get('visible')!;
  if (isHidden) node.setEntry(prop, 'timed', false);
  else node.clear(prop, 'timed');
}

/** Shows any moment of a timeline. It knows nothing of how the time got there. */
export class Timeline {
  readonly context: ComponentContext;
  readonly node: SceneNode;
  /** Called when what is shown is out of date. */
  onStale = (): void => undefined;
  /** Called when the schedule has been made anew. */
  onSchedule = (): void => undefined;
  readonly showSoon = oncePerTick(() => this.context.signal.aborted || this.onStale(), true);

  readonly #observer = new MutationObserver((records) => this.#notice(records));
  #schedule = EMPTY_SCHEDULE;
  #channels: Channel[] = [];
  #tracks = new WeakMap<SceneNode, Track>();
  #isStale = true;
  #isReportDue = false;
  #problems: Parameters<Complain>[] = [];
  readonly #reported = new WeakMap<SceneNode, Set<string>>();

  constructor(context: ComponentContext) {
    const { element, player } = (this.context = context);
    this.node = nodeOf(element)!;
    Scope.of(element).timeline = this;
    this.#observer.observe(player.contains(element) ? player : element.getRootNode(), {
      subtree: true,
      childList: true,
      attributes: true,
    });
    context.onObject(() => this.changed());
    const reread = (): void => {
      this.#tracks = new WeakMap();
      this.changed();
    };
    context.onStyleChange(reread);
    player.addEventListener('scene-language-change', reread, { signal: context.signal });
    // A variant changes what tracks start from, and a hidden timeline has no captions.
    let seen = '';
    context.onLayout(() => {
      const now = String([context.stageSize.width, context.stageSize.height, this.#isShown]);
      if (now !== seen) this.showSoon();
      seen = now;
    });
    // Pictures have their sizes by then.
    context.whenStarted(() => this.changed());
    this.changed();
  }

  get schedule(): Schedule {
    this.#notice(this.#observer.takeRecords());
    if (this.#isStale && this.node.isAttached && !this.context.signal.aborted) this.#reschedule();
    return this.#schedule;
  }

  get media(): Media[] {
    return this.schedule.scopes.flatMap(({ media }) => [...media.values()]);
  }

  /** Its tags have changed: that of `member`, if it is known. */
  changed(member?: SceneNode): void {
    if (member) this.#tracks.delete(member);
    this.#isStale = true;
    this.showSoon();
  }

  /** `isJump` says that the time has not simply passed, so sounds must start afresh. */
  show(time: number, rate: number, isJump: boolean): void {
    const { scopes, clips, duration } = this.schedule;
    const isStill = this.context.clock.reducesMotion && !this.node.values.essential;
    // A clip that lasts to the very end stays, as the last frame of a video does.
    const isOn = ({ start, end }: Scope): boolean =>
      time >= start && (time < end || (time === duration && end === time));
    try {
      for (const channel of this.#channels) channel.show(time, isStill);
    } catch (error) {
      this.#report(this.node, 'component', `A track threw: ${messageOf(error)}`);
    }
    for (const { node, scope } of clips)
      if (!isOn(scope) || !this.#schedule.channels.get(node)?.has('visible')) conceal(node, !isOn(scope));
    for (const scope of scopes) scope.tell(time, rate, isStill);
    const media = scopes.flatMap((scope) =>
      [...scope.media.values()].map((each) =>
        each.place(time - scope.start, scope.end - scope.start, isOn(scope)),
      ),
    );
    const hasVoice = media.some(({ isVoice }) => isVoice);
    for (const each of media)
      each.show(rate, { isJump, hasVoice, hasCaptions: !this.node.values.hideCaptions && this.#isShown });
  }

  sounds(): FilmSound[] {
    return this.media.flatMap((media) => media.sounds);
  }

  destroy(): void {
    this.#observer.disconnect();
    this.node.scene?.stills.delete(this);
    for (const channel of this.#channels) channel.release();
    for (const { node } of this.#schedule.clips) conceal(node, false);
    for (const scope of this.#schedule.scopes) if (scope.timeline === this) scope.timeline = undefined;
    [this.#schedule, this.#channels, this.#isStale] = [EMPTY_SCHEDULE, [], false];
  }

  get #isShown(): boolean {
    return this.node.wrapper !== undefined && isShown(this.node.wrapper.object);
  }

  /** A selector may now match other objects, and a track may start from another value. */
  #notice(records: MutationRecord[]): void {
    if (records.some(({ attributeName }) => /^(class|id|object-name|data-.*|)$/.test(attributeName ?? '')))
      this.changed();
    else if (records.length) this.showSoon();
  }

  #reschedule(): void {
    const [before, tracks] = [this.#schedule, this.#tracks];
    const trackOf = (node: SceneNode): Track =>
      tracks.get(node) ?? tracks.set(node, new Track(node)).get(node)!;
    this.#isStale = false;
    this.#problems = [];
    const { channels, scopes, clips } = (this.#schedule = new Scheduler(this.node, trackOf, (...problem) =>
      this.#problems.push(problem),
    ).make());
    for (const scope of scopes) scope.timeline = this;
    for (const channel of this.#channels)
      if (!channels.get(channel.node)?.has(channel.prop.name)) channel.release();
    for (const { node, scope } of before.clips)
      if (scope.timeline === this && !clips.some((clip) => clip.node === node)) conceal(node, false);
    this.#channels = [...channels.values()].flatMap((own) => [...own.values()]);
    for (const channel of this.#channels) {
      const { blender } = channel.prop.type;
      if (blender && !blender.current) this.#awaitBlender(blender.load());
      channel.prepare(before.channels.get(channel.node)?.get(channel.prop.name));
    }
    this.#reportSoon();
    this.onSchedule();
  }

  #awaitBlender(loading: Promise<unknown>): void {
    const fail = (error: unknown): void => this.#report(this.node, 'asset', messageOf(error));
    void this.context.assets.track(loading.then(() => this.changed(), fail));
  }

  /** Not before the scene has started: what a tag names may be on its way. */
  #reportSoon(): void {
    if (this.#isReportDue || !this.#problems.length) return;
    this.#isReportDue = true;
    this.context.whenStarted(() => {
      void this.schedule;
      this.#isReportDue = false;
      for (const problem of this.#problems) this.#report(...problem);
    });
  }

  readonly #report: Complain = (node, code, message) => {
    const told = this.#reported.get(node) ?? new Set();
    if (!told.has(message)) node.report(code, message);
    this.#reported.set(node, told.add(message));
  };
}
