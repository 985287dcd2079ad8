import type { FilmSound, Scene, SceneNode } from '../../sdk/internal.js';

/** A video whose place is further than this from where it should be has been sought, in ms. */
const SLIP = 2;

interface Heard {
  sound: Omit<FilmSound, 'elapsed'>;
  /** In the clock's time. */
  began: number;
  ended: number;
}

/** Notes the sounds and videos that play by the player's clock, as that is stepped. */
export class ClockSounds {
  readonly #scene: Scene;
  readonly #videos: SceneNode[];
  readonly #playing = new Map<object, Heard>();
  #heard: Heard[] = [];

  constructor(scene: Scene, nodes: SceneNode[]) {
    this.#scene = scene;
    this.#videos = nodes.filter(({ component }) => component.type === 'video');
  }

  /** Call it after each step of the clock. */
  listen(): void {
    const { clock, sound, keepers, host } = this.#scene;
    const gone = new Map(this.#playing);
    const note = (
      owner: object,
      elapsed: number,
      heard: Omit<FilmSound, 'elapsed' | 'key'>,
      maySlip = false,
    ): void => {
      const [known, began] = [this.#playing.get(owner), clock.now - elapsed];
      if (known && !(maySlip && Math.abs(known.began - began) > SLIP)) {
        gone.delete(owner);
        return void Object.assign(known.sound, heard);
      }
      const fresh = { sound: { ...heard, key: {} }, began, ended: Infinity };
      this.#playing.set(owner, fresh);
      this.#heard.push(fresh);
    };
    for (const playback of sound.playing) {
      const { url, channel, elapsed, hasBegun, options } = playback;
      const { start = 0, duration: length = Infinity, loop, volume } = options;
      if (hasBegun) note(playback, elapsed!, { url, start, length, loop, volume, channel });
    }
    for (const node of this.#videos) {
      const { elapsed = 0, isPlaying } = (keepers.savedOf(node) ?? {}) as {
        elapsed?: number;
        isPlaying?: boolean;
      };
      const { src, volume } = node.values as { src: string; volume: number };
      if (isPlaying)
        note(node, elapsed, { url: host.resolveUrl(src, node), start: 0, length: Infinity, volume }, true);
    }
    for (const [owner, heard] of gone) {
      heard.ended = clock.now;
      if (this.#playing.get(owner) === heard) this.#playing.delete(owner);
    }
  }

  /** What has been heard since a time of the clock, as of that time. */
  since(time: number): FilmSound[] {
    this.#heard = this.#heard.filter(({ ended }) => ended > time);
    return this.#heard.map(({ sound, began, ended }) => ({
      ...sound,
      elapsed: time - began,
      left: ended - time,
    }));
  }
}
