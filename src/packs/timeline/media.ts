import type { ComponentContext, SoundChannel } from '../../sdk/index.js';
import { nodeOf, type FilmSound, type TimedMember } from '../../sdk/internal.js';
import { OtherSpeed, SLOWEST } from './other-speed.js';

interface Values {
  src?: string;
  start?: number;
  duration?: number;
  end?: number;
  loop: boolean;
  volume: number;
  channel?: SoundChannel;
}

interface Surroundings {
  isJump: boolean;
  /** Whether a voice is speaking, which turns music down. */
  hasVoice: boolean;
  hasCaptions: boolean;
}

/** A sound, a video or an inner timeline, which follows the time of its clip. */
export class Media {
  readonly #context: ComponentContext;
  readonly #member: TimedMember;
  readonly #values: Values;
  readonly #onChange: () => void;
  #otherSpeed: OtherSpeed | undefined;
  #key = '';
  /** The part of its file that it plays. Its length is 0 while that is unknown. */
  #start = 0;
  #length = 0;
  /** Since its clip began, and until that ends. */
  #elapsed = 0;
  #left = Infinity;
  #isOn = false;
  #shown = 0;
  /** How fast its sound is playing. */
  #rate: number | undefined = 0;

  constructor(context: ComponentContext, member: TimedMember, onChange: () => void) {
    [this.#context, this.#member, this.#onChange] = [context, member, onChange];
    this.#values = nodeOf(context.element)!.values as unknown as Values;
  }

  /** How long it makes its timeline. One that loops only fills the time that there is. */
  get extent(): number {
    return this.#values.loop ? 0 : this.#length;
  }

  get isVoice(): boolean {
    return this.#isOn && this.#values.channel === 'voice';
  }

  get maySound(): boolean {
    return !this.#member.isSilent;
  }

  get hasCaptions(): boolean {
    return Boolean(this.#member.captions?.cues.length || this.#member.inner?.hasCaptions());
  }

  get sounds(): FilmSound[] {
    const { src, loop, volume, channel } = this.#values;
    const [elapsed, left, inner] = [this.#elapsed, this.#left, this.#member.inner];
    if (inner) {
      const early = Math.min(0, elapsed);
      return inner.sounds().map((sound) => ({
        ...sound,
        elapsed: sound.elapsed + early,
        left: Math.min(left, (sound.left ?? Infinity) - early),
      }));
    }
    if (!src || !this.#length || this.#member.isSilent) return [];
    const url = this.#context.assets.resolve(src);
    const isOptional = !this.#member.play;
    return [
      {
        key: this,
        url,
        start: this.#start,
        length: this.#length,
        elapsed,
        left,
        loop,
        volume,
        channel,
        isOptional,
      },
    ];
  }

  /** Reads its props again. True if its timeline must be worked out anew. */
  review(): boolean {
    const { src, start = 0, duration, end = Infinity, loop } = this.#values;
    const whole = this.#member.length!();
    const length = this.#member.play ? Math.min(duration ?? end - start, whole! - start) : whole;
    [this.#start, this.#length] = [start, Number.isFinite(whole) ? Math.max(0, length!) : 0];
    const key = String([src, start, this.#length, loop]);
    if (key === this.#key) return false;
    [this.#key, this.#rate] = [key, undefined];
    return true;
  }

  place(elapsed: number, span: number, isInSpan: boolean): this {
    [this.#elapsed, this.#left] = [elapsed, span - elapsed];
    this.#isOn = isInSpan && this.#length > 0 && (this.#values.loop || elapsed < this.#length);
    return this;
  }

  show(timelineRate: number, { isJump, hasVoice, hasCaptions }: Surroundings): void {
    const [member, length] = [this.#member, this.#length];
    const elapsed = Math.max(0, this.#elapsed + Math.min(0, this.#left));
    const place = this.#values.loop && length ? elapsed % length : Math.min(elapsed, length);
    const rate = this.#isOn && timelineRate >= SLOWEST ? timelineRate : 0;
    this.#context.sound.showCues(this.#isOn && hasCaptions ? member.captions?.cues : [], this.#start + place);
    member.show?.(place, rate);
    if (member.show && place !== this.#shown) this.#context.invalidate();
    this.#shown = place;
    if (!member.play) return;
    // One that has come to its end is left to finish.
    const hasEnded = !isJump && place === length && length > 0;
    if ((rate !== this.#rate || isJump) && !hasEnded) member.play(rate === 1 ? place : undefined);
    this.#rate = rate;
    if (rate && rate !== 1) this.#otherSpeed ??= new OtherSpeed(this.#context, this.#onChange);
    const { src, volume, channel } = this.#values;
    const level = volume * (nodeOf(this.#context.element)!.scene?.sound.levelOf(channel!, hasVoice) ?? 0);
    this.#otherSpeed?.follow(src, this.#start + place, rate === 1 ? 0 : rate, level);
  }
}
