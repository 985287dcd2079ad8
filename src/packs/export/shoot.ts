import {
  TIME,
  sceneOf,
  timeSourceOf,
  type Film,
  type FilmSound,
  type Filmable,
  type PlayerHost,
  type Scene,
  type SceneNode,
  type TimeSource,
} from '../../sdk/internal.js';
import { isShown, sceneError, type ScenePlayerElement } from '../../sdk/standalone.js';
import { ClockSounds } from './clock-sounds.js';

/** The kit's tags that never make a sound by themselves. */
const SILENT =
  /^(rectangle|circle|polygon|text|image|(layered-)?background|group|tween|(animated-)?svg-path|particles|sprite|carousel|animation|svg|part|lottie|timeline|clip|cue|camera|button|progress|timer|anchor|transparent)$/;

const filmOf = ({ element, wrapper }: SceneNode): Filmable[] =>
  wrapper && isShown(wrapper.object) ? [(element as { [TIME]?: TimeSource })[TIME]?.film ?? []].flat() : [];

/** Takes a player from its user, shows it at the times that a film asks for, and gives it back as it was. */
export class Shoot {
  readonly scene: Scene;

  readonly #player: ScenePlayerElement;
  readonly #host: PlayerHost;
  readonly #undoings: (() => unknown)[] = [];
  #timelines: Filmable[] = [];
  #clockSounds!: ClockSounds;
  /** The clock's time at the film's 0. */
  #origin = 0;

  private constructor(player: ScenePlayerElement, scene: Scene) {
    [this.#player, this.scene, this.#host] = [player, scene, scene.host as PlayerHost];
  }

  static async of(player: ScenePlayerElement): Promise<Shoot> {
    if (player?.localName !== 'scene-player' || !player.isConnected)
      throw sceneError('bad-value', 'Give a <scene-player> that is in the page.');
    await customElements.whenDefined('scene-player');
    await player.ready;
    await player.settled();
    const shoot = new Shoot(player, sceneOf(player)!);
    shoot.#timelines = shoot.#host.tree.all().flatMap(filmOf);
    return shoot;
  }

  /** Where the longest timeline ends. Throws if nothing does. */
  get end(): number {
    const measures = this.#timelines.map((timeline) => timeline.measure());
    const endless = measures.find((measure) => measure.endless)?.endless;
    if (endless)
      throw sceneError('bad-value', `${endless} never ends. Give "to", or give the timeline a duration.`);
    if (!measures.length && this.#host.tree.all().some(({ component }) => component.type === 'timeline'))
      throw sceneError(
        'bad-value',
        "Its timeline is hidden, as in a lesson's step that is not open. Show it, or render it in a page of its own.",
      );
    if (!measures.length)
      throw sceneError('bad-value', 'The scene has no timeline, so it has no end. Give "to", such as "5s".');
    return Math.max(...measures.map(({ duration }) => duration));
  }

  /** Whether something outside its timelines may make a sound. */
  get mayHaveClockSounds(): boolean {
    const { tree, templates } = this.#host;
    const maySound = (node: SceneNode): boolean =>
      !SILENT.test(node.component.type) && !timeSourceOf(node) && !node.element.closest('scene-cue');
    return Boolean(templates.activity ?? this.scene.sound.playing.length) || tree.all().some(maySound);
  }

  /** Those of its timelines, as of the time that they show. */
  get sounds(): FilmSound[] {
    return this.#timelines.flatMap((timeline) => timeline.sounds());
  }

  /** The sides of its frames are multiples of `step`. */
  async open(scale: number, step: number): Promise<Film> {
    const film = await this.#host.view.startFilm(scale, step);
    this.#undoings.push(() => film.stop());
    return film;
  }

  async begin(): Promise<void> {
    const [player, { clock }] = [this.#player, this.scene];
    const mustRestart = !player.paused && !this.#timelines.length;
    clock.hold('film', true);
    this.#undoings.push(() => clock.hold('film', false));
    const state = player.getState();
    const givingsBack = this.#timelines.map((timeline) => timeline.take());
    const usesClock = mustRestart || clock.hasFrames() || clock.nextDue < Infinity;
    if (usesClock) this.#undoings.push(() => player.isConnected && player.setState(state));
    this.#undoings.push(...givingsBack, () => clock.setMotion({ isEssential: player.essential }));
    const wasReduced = clock.reducesMotion;
    clock.setMotion({ isEssential: true });
    if (mustRestart) await player.reset();
    // A tween that has jumped to its end takes its way again.
    else if (wasReduced && usesClock && !this.#timelines.length) await player.setState(state);
    this.#origin = clock.now;
    this.#clockSounds = new ClockSounds(this.scene, this.#host.tree.all());
  }

  /** Goes on to a later time. Gives what has played by the clock on the way, as of the time before. */
  async advance(time: number): Promise<FilmSound[]> {
    const { clock, loads } = this.scene;
    const [before, listen] = [clock.now, (): undefined => void this.#clockSounds.listen()];
    await clock.advance(Math.max(0, this.#origin + time - before), () =>
      loads.isBusy ? loads.idle().then(listen) : listen(),
    );
    listen();
    for (const timeline of this.#timelines) timeline.show(Math.round(time * 1e6) / 1e6);
    return this.#clockSounds.since(before);
  }

  picture(scale: number): Promise<Blob> {
    return this.#host.view.toBlob({ scale });
  }

  async close(): Promise<void> {
    for (const undo of this.#undoings.splice(0).reverse()) await undo();
    await this.#player.settled();
  }
}
