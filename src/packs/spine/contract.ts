// What <scene-animation> and this pack know of each other. Either may load first, and both use the kit's Pixi.
import type { Container, Sprite } from 'pixi.js';
import type { Box, ComponentContext } from '../../sdk/standalone.js';

/** How `setSlot` places a picture. */
export interface SlotOptions {
  /** The attachment that it replaces. By default, the one that the slot starts with. */
  attachmentName?: string;
  /** The part of the picture to show, in its pixels. By default, all of it. */
  region?: Partial<Box>;
  /** Its centre, size and turn on the slot's bone, as in Spine. By default, 100 by 100 at 0, 0. */
  attachment?: Partial<Box & { scaleX: number; scaleY: number; rotation: number }>;
}

export interface Outfit {
  skin?: string;
  skinNames?: readonly string[];
  defaultSkin?: string;
}

export interface Pace {
  start: boolean;
  speed: number;
  idleAnimationEnabled: boolean;
  animTime?: number;
}

/** A clip on a track. Times are in seconds, as Spine's are. */
export interface SavedClip {
  track: number;
  /** Without one, the track fades out. */
  clip?: string;
  loop: boolean;
  elapsed: number;
  /** From the start of the clip before it. */
  delay: number;
  speed: number;
  /** Whether a caller waits for its end. */
  isAwaited?: boolean;
}

/** What a skeleton has beside its props. */
export interface SavedRig {
  /** Each track's in order. */
  clips: SavedClip[];
  slots: Parameters<Rig['setSlot']>[];
}

/** A loaded skeleton. Times are in milliseconds. */
export interface Rig {
  readonly box: Box | undefined;
  has(clip: string): boolean;
  /** False if a skin is missing, and nothing has changed. */
  wear(outfit: Outfit): boolean;
  setPace(pace: Pace): void;
  play(track: number, clip: string, loop: boolean, from?: number): void;
  queue(track: number, clip: string, loop: boolean, delay: number): void;
  fadeOut(track: number, mix?: number): void;
  playOnce(track: number, clip: string): Promise<boolean>;
  setSlot(slot: string, url: string | null, options?: SlotOptions): void;
  resetIdling(): void;
  save(): SavedRig;
  /** Resolves when the clips that were awaited have ended. */
  restore(saved: SavedRig): Promise<unknown>;
}

export interface RigHost {
  readonly context: ComponentContext;
  /** Where the rig draws. Its root is at 0, 0. */
  readonly view: Container;
  readonly Sprite: typeof Sprite;
  /** Whether its pages are premultiplied, whatever its atlas says. */
  readonly isPremultiplied?: boolean;
  /** Aborts when the rig must let go of everything. */
  readonly signal: AbortSignal;
}

export interface SpineRuntime {
  load?: (host: RigHost, url: string, atlasUrl?: string) => Promise<Rig>;
  /** Objects that show a placeholder until `load` is there. */
  readonly waiting: Set<() => void>;
}
