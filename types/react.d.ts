import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import '../dist/core.js';
import type { SceneAttributes, SceneHandlers, SceneTags } from '../dist/types/templates.js';

/** The props of a scene tag in JSX: `SceneProps<'scene-image'>`. */
export type SceneProps<Tag extends keyof SceneTags> = SceneAttributes<SceneTags[Tag]> &
  SceneHandlers<SceneTags[Tag], 'on'> &
  Omit<
    DetailedHTMLProps<HTMLAttributes<SceneTags[Tag]>, SceneTags[Tag]>,
    keyof SceneAttributes<SceneTags[Tag]>
  >;

type SceneElements = { [Tag in keyof SceneTags]: SceneProps<Tag> };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends SceneElements {}
  }
}

export {};
