// The optional entry for timelines. It brings the player with it.
import * as camera from './packs/timeline/camera/component.js';
import * as clip from './packs/timeline/clip/component.js';
import * as cue from './packs/timeline/cue/component.js';
import * as timeline from './packs/timeline/timeline/component.js';
import { defineMembers } from './packs/timeline/timeline/members.js';
import { defineComponent, type ObjectEventDetail, type SceneElement } from './sdk/index.js';

export type { TimelineMessages } from './packs/timeline/controls/words.js';

export type SceneTimelineElement = SceneElement<typeof timeline> & {
  currentTime: number;
  duration: number;
  readonly paused: boolean;
  readonly ended: boolean;
};
export type SceneClipElement = SceneElement<typeof clip>;
export type SceneCueElement = SceneElement<typeof cue>;
export type SceneCameraElement = SceneElement<typeof camera>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-timeline': SceneTimelineElement;
    'scene-clip': SceneClipElement;
    'scene-cue': SceneCueElement;
    'scene-camera': SceneCameraElement;
  }

  interface GlobalEventHandlersEventMap {
    'scene-time-update': CustomEvent<ObjectEventDetail & { currentTime: number; duration: number }>;
    'scene-cue': CustomEvent<ObjectEventDetail & { time: number }>;
    'scene-timeline-play': CustomEvent<ObjectEventDetail>;
    'scene-timeline-pause': CustomEvent<ObjectEventDetail>;
    'scene-timeline-end': CustomEvent<ObjectEventDetail>;
  }
}

// A second copy defers to the first, and each tag to one of that name that the page has defined.
const isFree = (tag: string): boolean => !customElements.get(tag);

if (isFree('scene-timeline')) {
  defineComponent(timeline);
  defineMembers(customElements.get('scene-timeline')!.prototype as object);
}
if (isFree('scene-clip')) defineComponent(clip);
if (isFree('scene-cue')) defineComponent(cue);
if (isFree('scene-camera')) defineComponent(camera);
