// What the kit knows of timelines, which are a pack: the objects inside one take their time from it.
import type { ComponentContext } from '../scene/context.js';
import type { SceneNode } from '../scene/node.js';
import type { SoundChannel, SoundCue } from '../sound/playback.js';
import type { FrameOptions, TimeCallback } from './clock.js';

/** On an element: the source for the objects inside it, or `undefined` to give them back to the clock. */
export const TIME = Symbol.for('scene-player:time');
/** On a question's element, for a cue that waits for it. */
export const ASKING = Symbol.for('scene-player:asking');

/** A sound, a video or a timeline inside a timeline. A tween has none of these. */
export interface TimedMember {
  /** In milliseconds. It is not finite while it is unknown. */
  length?(): number | undefined;
  captions?: { readonly cues: readonly SoundCue[] };
  show?: TimeCallback;
  isSilent?: boolean;
  /** What a timeline has inside it. */
  inner?: { hasCaptions(): boolean; sounds(): FilmSound[] };
  /** A sound plays by itself from a place in it. Without a place, it stops. */
  play?(elapsed?: number): unknown;
}

export interface TimeSource {
  follow(callback: TimeCallback, options?: FrameOptions): () => void;
  /** It stays until its context ends. Call the result when it has changed. */
  add(context: ComponentContext, member: TimedMember): () => void;
  /** What its tracks may act on has changed. */
  changed(): void;
  /** What an object's prop is at another time. */
  valueAt(element: Element, name: string, time: number): unknown;
  readonly film?: Filmable;
}

/** A sound that is under way. Times are milliseconds. */
export interface FilmSound {
  /** The same for as long as it plays. */
  key: object;
  url: string;
  /** The part of the file that plays, and how far into that it is. It is below 0 before it begins. */
  start: number;
  length: number;
  elapsed: number;
  /** How long it may yet play before it is cut off. */
  left?: number;
  loop?: boolean;
  volume?: number;
  channel?: SoundChannel;
  /** A video need not have any sound. */
  isOptional?: boolean;
}

/** What an export needs of a timeline. */
export interface Filmable {
  /** With `Infinity`, `endless` describes the track that makes it so. */
  measure(): { duration: number; endless?: string };
  /** Takes it from its user. Returns a function that gives it back as it was. */
  take(): () => void;
  show(time: number): void;
  /** All of them, as of the time that it shows. */
  sounds(): FilmSound[];
}

export interface Asking {
  readonly isAnswered: boolean;
  /** Whether there is nothing more to try. */
  readonly isDone: boolean;
  readonly feedback: string;
  readonly hasFocus: boolean;
  open(takesFocus: boolean): void;
  close(): void;
}

export function timeSourceOf({ parent }: SceneNode): TimeSource | undefined {
  while (parent && !(TIME in parent.element)) parent = parent.parent;
  return (parent?.element as { [TIME]?: TimeSource } | undefined)?.[TIME];
}
