import type { HTMLAttributes } from 'svelte/elements';
import '../dist/core.js';
import type { SceneAttributes, SceneHandlers, SceneTags } from '../dist/types/templates.js';

/** The attributes of a scene tag in Svelte: `SceneProps<'scene-image'>`. */
export type SceneProps<Tag extends keyof SceneTags> = SceneAttributes<SceneTags[Tag]> &
  SceneHandlers<SceneTags[Tag], 'on' | 'on:'> &
  Without<HTMLAttributes<SceneTags[Tag]>, keyof SceneAttributes<SceneTags[Tag]>>;

/** Unlike `Omit`, it keeps named keys beside an index signature. */
type Without<Type, Keys> = { [Key in keyof Type as Key extends Keys ? never : Key]: Type[Key] };

type SceneElements = { [Tag in keyof SceneTags]: SceneProps<Tag> };

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends SceneElements {}
}

export {};
