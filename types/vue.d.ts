import type { HTMLAttributes, PublicProps } from 'vue';
import '../dist/core.js';
import type { CamelCase } from '../dist/engine/props/element-types.js';
import type { SceneAttributes, SceneHandlers, SceneTags } from '../dist/types/templates.js';

/** Templates say `image-size` and `@scene-drop`. Vue's checker looks up `imageSize` and `onSceneDrop`. */
type Camelized<Props> = { [Name in keyof Props as CamelCase<Name> & string]: Props[Name] };

type Own<Element> = Camelized<SceneAttributes<Element> & SceneHandlers<Element, 'on-'>>;

/** The props of a scene tag in Vue: `SceneProps<'scene-image'>`. */
export type SceneProps<Tag extends keyof SceneTags> = Own<SceneTags[Tag]> &
  Omit<HTMLAttributes & PublicProps & { slot?: string }, keyof Own<SceneTags[Tag]>>;

/** To the checker, a custom element is a component whose instance is the element. */
type SceneComponents = { [Tag in keyof SceneTags]: new () => SceneTags[Tag] & { $props: SceneProps<Tag> } };

declare module 'vue' {
  interface GlobalComponents extends SceneComponents {}
}

export {};
