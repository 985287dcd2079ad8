import { Physics, Skeleton, type Animation } from '@esotericsoftware/spine-core';
import type { Box, Picture } from '../../sdk/standalone.js';
import type { Outfit, Pace, Rig, RigHost, SavedRig, SlotOptions } from './contract.js';
import { loadFiles, type SkeletonFiles } from './files.js';
import { playRestingClip, startHabits } from './idling.js';
import { missing } from './missing.js';
import { Painter } from './painter.js';
import { Tracks } from './tracks.js';
import { unskew } from './upgrade/unskew.js';
import { Wardrobe } from './wardrobe.js';

const LAST_TRACK = 99;

const secondsOf = (milliseconds: number): number => Number(milliseconds) / 1000 || 0;

/** A skeleton on a player's clock. */
class SpineRig implements Rig {
  readonly #host: RigHost;
  readonly #files: SkeletonFiles;
  readonly #skeleton: Skeleton;
  readonly #tracks: Tracks;
  readonly #wardrobe: Wardrobe;
  readonly #painter: Painter;
  #pace: Pace = { start: false, speed: 1, idleAnimationEnabled: false };
  #motion: Tracks['motion'] = 'none';
  #stopFrames: (() => void) | undefined;
  #stopHabits: (() => void) | undefined;
  /** That of its timeline, if it is in one. */
  #time: number | undefined;
  #isPainted = false;
  #isRedressed = false;
  #measured: { box: Box | undefined } | undefined;

  constructor(host: RigHost, files: SkeletonFiles, pages: Picture[]) {
    this.#host = host;
    this.#files = files;
    this.#skeleton = new Skeleton(files.data);
    this.#tracks = new Tracks(this.#skeleton);
    this.#painter = new Painter(host, pages);
    this.#wardrobe = new Wardrobe(host, this.#skeleton, () => {
      this.#isRedressed = true;
      this.#measured = undefined;
      // At once, because a sprite may hold a picture that has just been released.
      this.#paint();
    });
    const stopDrawing = host.context.onBeforeDraw(({ resolution, scale }) => {
      for (const picture of [...pages, ...this.#wardrobe.pictures]) picture.sharpen(resolution * scale);
      if (!this.#isPainted) this.#paint();
    });
    if (host.context.timeSource) this.#followTimeline();
    host.signal.addEventListener('abort', () => {
      stopDrawing();
      this.#stopFrames?.();
      this.#stopHabits?.();
      this.#tracks.abandon();
    });
  }

  /** That of the setup pose, so that `origin` does not make a moving skeleton shake. */
  get box(): Box | undefined {
    if (!this.#measured) {
      const model = new Skeleton(this.#files.data);
      model.setSkin(this.#skeleton.skin);
      model.setupPoseSlots();
      this.#placeBones(model, Physics.none);
      const { x, y, width, height } = model.getBoundsRect();
      this.#measured = { box: width > 0 ? { x, y: -y - height, width, height } : undefined };
    }
    return this.#measured.box;
  }

  has(name: string): boolean {
    return this.#files.data.animations.some((clip) => clip.name === name);
  }

  wear(outfit: Outfit): boolean {
    return this.#wardrobe.wear(outfit);
  }

  setSlot(slot: string, url: string | null, options?: SlotOptions): void {
    this.#wardrobe.setSlot(slot, url, options);
  }

  setPace(pace: Pace): void {
    const old = this.#pace;
    const { start, speed, idleAnimationEnabled } = (this.#pace = { ...pace });
    // Its tracks stay frozen, and it has no habits.
    if (this.#time !== undefined) return this.#changed();
    if (idleAnimationEnabled && !old.idleAnimationEnabled)
      playRestingClip(this.#files.data, this.#tracks, this.#host.context);
    this.#tracks.isFrozen = !start || !speed;
    if (idleAnimationEnabled !== old.idleAnimationEnabled || start !== old.start) this.resetIdling();
    this.#changed();
  }

  resetIdling(): void {
    this.#stopHabits?.();
    this.#stopHabits =
      this.#pace.idleAnimationEnabled && this.#pace.start && this.#time === undefined
        ? startHabits(this.#files.data, this.#tracks, this.#host.context, () => this.#changed())
        : undefined;
  }

  play(track: number, name: string, loop: boolean, from = 0): void {
    const clip = this.#clipFor(track, name);
    if (!clip) return;
    const entry = this.#tracks.play(Number(track), clip, loop);
    entry.trackTime = secondsOf(from);
    this.#changed();
  }

  queue(track: number, name: string, loop: boolean, delay: number): void {
    const clip = this.#clipFor(track, name);
    if (!clip) return;
    this.#tracks.queue(Number(track), clip, loop, secondsOf(delay));
    this.#changed();
  }

  fadeOut(track: number, mix?: number): void {
    if (!this.#isTrack(track)) return;
    this.#tracks.fadeOut(Number(track), mix == null ? undefined : Math.max(0, secondsOf(mix)));
    this.#changed();
  }

  async playOnce(track: number, name: string): Promise<boolean> {
    const clip = this.#clipFor(track, name);
    if (!clip) return false;
    const finished = this.#tracks.playOnce(Number(track), clip);
    this.#changed();
    return finished;
  }

  save(): SavedRig {
    return { clips: this.#tracks.save(), slots: this.#wardrobe.save() };
  }

  async restore(saved: SavedRig): Promise<unknown> {
    const { context } = this.#host;
    try {
      const clips = saved.clips.filter(({ track, clip }) =>
        clip ? this.#clipFor(track, clip) : this.#isTrack(track),
      );
      const ends = this.#tracks.restore(clips);
      for (const slot of saved.slots) this.setSlot(...slot);
      this.#changed();
      return Promise.all(ends);
    } catch {
      return context.report('bad-value', 'Its saved clips and slots are damaged, and are left out.');
    }
  }

  #followTimeline(): void {
    const { context, signal } = this.#host;
    this.#time = 0;
    const show = (time: number, rate: number): void => {
      // Its events are heard only as it plays.
      const isHeard = rate > 0 && time > this.#time!;
      this.#time = time;
      this.#pose(isHeard);
      this.#changed();
    };
    signal.addEventListener('abort', context.onTime(show, { decorative: true }));
  }

  #pose(isHeard: boolean): void {
    const { start, speed, animTime = 0 } = this.#pace;
    this.#tracks.showAt(start ? secondsOf(this.#time!) * speed : 0, secondsOf(animTime), isHeard);
  }

  #isTrack(track: number): boolean {
    if (Number.isInteger(Number(track)) && track >= 0 && track <= LAST_TRACK) return true;
    this.#host.context.report(
      'bad-value',
      `"${track}" is not a track. Try a whole number from 0 to ${LAST_TRACK}.`,
    );
    return false;
  }

  #clipFor(track: number, name: string): Animation | undefined {
    if (!this.#isTrack(track)) return undefined;
    const { animations } = this.#files.data;
    const clip = animations.find((each) => each.name === name);
    if (!clip) missing(this.#host.context, 'clip', name, animations);
    return clip;
  }

  #changed(): void {
    this.#isPainted = false;
    this.#catchUp();
  }

  /** Takes frames only while something moves, and fires the events that have gathered. */
  #catchUp(): void {
    const { context, signal } = this.#host;
    if (signal.aborted) return;
    const motion = this.#tracks.isFrozen ? 'none' : this.#tracks.motion;
    if (motion !== this.#motion) {
      this.#motion = motion;
      this.#stopFrames?.();
      this.#stopFrames =
        motion === 'none'
          ? undefined
          : context.clock.onFrame((elapsed) => this.#step(elapsed), { decorative: motion === 'loops' });
    }
    for (let notice; (notice = this.#tracks.notices.shift());) context.emit(...notice);
  }

  #step(elapsed: number): void {
    const seconds = secondsOf(elapsed) * this.#pace.speed;
    const waiting = this.#tracks.promised;
    this.#skeleton.update(seconds);
    this.#tracks.step(seconds);
    // `advance` yields at a timer, so what awaited the clip goes on before time does.
    if (this.#tracks.promised < waiting) this.#host.context.clock.after(0, () => undefined);
    this.#changed();
  }

  #placeBones(skeleton: Skeleton, physics: Physics): void {
    skeleton.updateWorldTransform(physics);
    if (this.#files.scalesWithoutSkew) unskew(skeleton);
  }

  #paint(): void {
    const isTimed = this.#time !== undefined;
    if (isTimed) this.#pose(false);
    else this.#tracks.apply(this.#isRedressed);
    this.#placeBones(this.#skeleton, isTimed ? Physics.none : Physics.update);
    this.#painter.paint(this.#skeleton);
    this.#isPainted = true;
    this.#isRedressed = false;
    if (this.#tracks.notices.length) queueMicrotask(() => this.#catchUp());
  }
}

export async function loadRig(host: RigHost, url: string, atlasUrl?: string): Promise<Rig> {
  const { pages, ...files } = await loadFiles(host, url, atlasUrl);
  host.signal.throwIfAborted();
  return new SpineRig(host, files, pages);
}
