import { defineTag } from './elements/define-tag.js';
import { ScenePlayerElement as OwnPlayerElement } from './elements/player.js';
import { importActivity } from './elements/template-loader.js';
import { pageActions, type ActionRunner } from './engine/actions.js';
import { templateTools, type LoadOptions, type TemplateSource } from './engine/template-host.js';
import type { TemplateProblem } from './activity/index.js';
import { pageWide } from './engine/page-wide.js';
import type { PropDefinitions } from './engine/props.js';
import { forEveryComponent, registerComponent, type ComponentDefinition } from './engine/registry.js';
import { Wrapper as OwnWrapper, createWrapper as ownCreateWrapper } from './engine/wrapper.js';

/** Registers a component and defines its tag. Tags that are already in the page upgrade. */
function ownDefineComponent<const Props extends PropDefinitions, Made extends OwnWrapper>(
  definition: ComponentDefinition<Props, Made>,
): ComponentDefinition<Props, Made> {
  registerComponent(definition);
  return definition;
}

const ownKit = {
  defineComponent: ownDefineComponent,
  createWrapper: ownCreateWrapper,
  Wrapper: OwnWrapper,
  ScenePlayerElement: OwnPlayerElement,
};
const kit = pageWide('kit', ownKit);

if (kit === ownKit) {
  customElements.define('scene-player', OwnPlayerElement);
  forEveryComponent(defineTag);
}

export const { defineComponent, createWrapper, Wrapper, ScenePlayerElement } = kit;
export type Wrapper<Display extends OwnWrapper['object'] = OwnWrapper['object']> = OwnWrapper<Display>;
export type ScenePlayerElement = OwnPlayerElement;

export { defineGlyphs } from './engine/glyphs/index.js';
/** Adds an action type for templates and markup. `run` may return a promise. */
export const defineAction: (type: string, run: ActionRunner) => void = pageActions.defineAction;

/** Lists a template's dangling names, unknown types and misspelt keys. It takes what `load()` takes. */
export async function validateTemplate(
  source: TemplateSource,
  options: Pick<LoadOptions, 'fragments'> = {},
): Promise<TemplateProblem[]> {
  return (await importActivity()).validate(source, options, templateTools);
}

export { pixi } from './engine/pixi.js';

export type { CollideDetail } from './elements/input/collisions.js';
export type { DragDetail, DragEndDetail, ZoneDetail } from './elements/input/drag.js';
export type { Accessibility, AccessiblePart } from './engine/accessibility.js';
export type { SceneMessages } from './elements/messages.js';
export type { LoadProgressDetail } from './elements/player.js';
export type { FilesDetail } from './elements/file-drop.js';
export type { SceneAssets } from './engine/assets/node-assets.js';
export type { Picture } from './engine/assets/pictures.js';
export type { SceneClock } from './engine/clock.js';
export type { ComponentContext, DrawInfo } from './engine/context.js';
export type {
  CreateProps,
  ObjectEventDetail,
  SceneElement,
  SceneErrorDetail,
  SceneObjectElement,
} from './engine/element-types.js';
export type { SceneError, SceneErrorCode } from './engine/errors.js';
export type { FilterEntry, FilterName, FilterParams } from './engine/filters/read.js';
export type { PropDefinition, PropDefinitions } from './engine/props.js';
export type { ComponentDefinition } from './engine/registry.js';
export type { BlobOptions } from './engine/render/export.js';
export type { SceneSound } from './engine/sound/node-sound.js';
export type { SoundChannel, SoundCue, SoundOptions, SoundPlayback } from './engine/sound/playback.js';
export type { LoadOptions, TemplateProblem, TemplateSource };
export type { Action, ActionContext, ActionOutcome } from './engine/actions.js';
export type { ActivityEndDetail, ActivityScore } from './elements/activity-events.js';
export type { SceneState } from './elements/saved-state.js';
export type { NativeTemplate } from './elements/to-json.js';
export type { TweenOptions, TweenValues } from './engine/tween/options.js';
export type { ColorValue } from './engine/values/color.js';
export type { Box, Point } from './engine/values/numbers.js';
export type { ValueType } from './engine/values/types.js';
export type { WrapperOptions } from './engine/wrapper.js';
