import type { ResumeKit } from '../elements/state/resuming.js';
import type { SavedTween } from '../elements/state/saved-state.js';
import type { SceneNode } from '../engine/scene/node.js';
import type { Motion, SavedMotion, Track } from '../engine/time/tracks.js';

/** Straight lines between the samples of an easing that was a function. */
function easingOf(saved: unknown, { readEasing }: ResumeKit): Motion['easing'] {
  if (typeof saved === 'string' && readEasing(saved)) return saved;
  if (!Array.isArray(saved) || saved.length < 2 || !saved.every(Number.isFinite)) return 'linear';
  const samples = saved as number[];
  return (time) => {
    const place = time * (samples.length - 1);
    const i = Math.min(Math.floor(place), samples.length - 2);
    return samples[i] + (samples[i + 1] - samples[i]) * (place - i);
  };
}

function readTrack(node: SceneNode, track: Track, kit: ResumeKit): Track[] {
  if ('path' in track) return kit.isPathData(track.path) ? [track] : [];
  if ('filter' in track) return [track.from, track.to].every(Number.isFinite) ? [track] : [];
  const prop = node.component.props.get(track.prop);
  // A state is untrusted, and must not name a method of its own choice.
  if (!prop?.type.blend || (track.through && track.through.method !== 'styleChunk')) return [];
  const [from, to] = [track.from, track.to].map((end) => (end == null ? undefined : prop.type.read(end)));
  return [{ ...track, from, to }];
}

/** A saved motion, without the tracks that do not fit the object. */
export function readMotion(node: SceneNode, saved: SavedMotion, kit: ResumeKit): Motion {
  const { duration, delay, yoyo, essential, fill } = saved;
  return {
    tracks: saved.tracks.flatMap((track) => readTrack(node, track, kit)),
    ...{ duration, delay, yoyo, essential, fill },
    repeat: saved.repeat < 0 ? Infinity : saved.repeat,
    easing: easingOf(saved.easing, kit),
  };
}

const outlineOf = ({ tracks, duration, delay, repeat, yoyo }: Motion | SavedMotion): string =>
  String([
    duration,
    delay,
    repeat < 0 ? Infinity : repeat,
    yoyo,
    tracks.map((track) => ('prop' in track ? track.prop : '')),
  ]);

/**
 * Stops an object's tweens, but for those that the state has too. The page may hold their promises
 * and signals, so they are moved to the saved time later and not made anew.
 */
export function stopUnsavedTweens(
  node: SceneNode,
  saved: SavedTween[] | undefined,
  props: object,
  kit: ResumeKit,
): void {
  for (const tween of kit.tweensOf(node)) {
    const isSaved = saved?.some((each) => outlineOf(each) === outlineOf(tween.motion));
    // Such a one can only be missing because the author has added it since.
    const isNew =
      tween.motion.repeat === Infinity &&
      kit.hasOpeningTweens(node) &&
      ![...tween.props].some((name) => node.component.props.get(name)!.attribute in props);
    if (tween.layer !== 'tweened' || !(isSaved || isNew)) tween.stop(false);
  }
}

export function resumeTweens(node: SceneNode, saved: SavedTween[], kit: ResumeKit): void {
  const unclaimed = new Set(kit.tweensOf(node));
  for (const each of saved) {
    const motion = readMotion(node, each, kit);
    let tween = [...unclaimed].find((running) => outlineOf(running.motion) === outlineOf(each));
    const rivals = [...unclaimed].filter((running) => each.props.some((name) => running.props.has(name)));
    // Its tag has been edited, and plays from its start.
    if (!tween && rivals.length) continue;
    if (!tween) {
      // Without tracks, it takes no prop from another.
      void kit.playTween(node, { ...motion, tracks: [], delay: 1 });
      tween = kit.tweensOf(node).at(-1)!;
    }
    unclaimed.delete(tween);
    tween.props.clear();
    for (const name of each.props) tween.props.add(name);
    tween.motion = motion;
    tween.start(Math.max(0, each.elapsed));
  }
}
