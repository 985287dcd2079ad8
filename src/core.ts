import type { TemplateProblem } from './activity/index.js';
import { ENTRIES } from './catalog/entries.js';
import { defineTag } from './elements/objects/define-tag.js';
import { ScenePlayerElement as OwnPlayerElement } from './elements/player/player.js';
import { importActivity } from './elements/player/template-loader.js';
import type { PropDefinitions } from './engine/props/definitions.js';
import { pageActions, type ActionRunner } from './engine/scene/actions.js';
import { imports } from './engine/scene/imports.js';
import { pageWide } from './engine/scene/page-wide.js';
import { forEveryComponent, registerComponent, type ComponentDefinition } from './engine/scene/registry.js';
import { templateTools, type LoadOptions, type TemplateSource } from './engine/scene/template-host.js';
import { Wrapper as OwnWrapper, createWrapper as ownCreateWrapper } from './engine/scene/wrapper.js';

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
  for (const [entry, names] of Object.entries(ENTRIES))
    for (const name of names.split(' ')) imports.entries.set(name, entry);
  customElements.define('scene-player', OwnPlayerElement);
  forEveryComponent(defineTag);
}

export const { defineComponent, createWrapper, Wrapper, ScenePlayerElement } = kit;
export type Wrapper<Display extends OwnWrapper['object'] = OwnWrapper['object']> = OwnWrapper<Display>;
export type ScenePlayerElement = OwnPlayerElement;

export { defineGlyphs } from './engine/assets/glyphs/index.js';
/** Adds an action type for templates and markup. `run` may return a promise. */
export const defineAction: (type: string, run: ActionRunner) => void = pageActions.defineAction;

/** Lists a template's dangling names, unknown types and misspelt keys. It takes what `load()` takes. */
export async function validateTemplate(
  source: TemplateSource,
  options: Pick<LoadOptions, 'fragments'> = {},
): Promise<TemplateProblem[]> {
  return (await importActivity()).validate(source, options, templateTools);
}

export { pixi } from './engine/render/pixi.js';

export type { CollideDetail } from './elements/input/collisions.js';
export type { DragDetail, DragEndDetail, ZoneDetail } from './elements/input/drag.js';
export type { ActivityEndDetail } from './elements/player/activity-events.js';
export type { FilesDetail } from './elements/player/file-drop.js';
export type { SceneMessages } from './elements/player/messages.js';
export type { LoadProgressDetail } from './elements/player/player.js';
export type { SceneState } from './elements/state/saved-state.js';
export type { NativeTemplate } from './elements/state/to-json.js';
export type { FileOptions, SceneAssets } from './engine/assets/node-assets.js';
export type { Picture } from './engine/assets/pictures.js';
export type { FilterEntry, FilterName, FilterParams } from './engine/filters/read.js';
export type { PropDefinition, PropDefinitions } from './engine/props/definitions.js';
export type {
  CreateProps,
  ObjectEventDetail,
  SceneElement,
  SceneErrorDetail,
  SceneObjectElement,
} from './engine/props/element-types.js';
export type { BlobOptions } from './engine/render/export.js';
export type { Accessibility, AccessiblePart } from './engine/scene/accessibility.js';
export type { Action, ActionContext, ActionOutcome } from './engine/scene/actions.js';
export type { ComponentContext, DrawInfo, StageView } from './engine/scene/context.js';
export type { Keeper } from './engine/scene/keepers.js';
export type { LayerOptions } from './engine/scene/prop-maps.js';
export type { ComponentDefinition } from './engine/scene/registry.js';
export type { ActivityScore, SceneScore } from './engine/scene/score.js';
export type { WrapperOptions } from './engine/scene/wrapper.js';
export type { SceneSound } from './engine/sound/node-sound.js';
export type { SoundChannel, SoundCue, SoundOptions, SoundPlayback } from './engine/sound/playback.js';
export type { FrameOptions, SceneClock, TimeCallback } from './engine/time/clock.js';
export type { RandomOptions } from './engine/time/random.js';
export type { TweenOptions, TweenValues } from './engine/time/tween-options.js';
export type { ColorValue } from './engine/values/color.js';
export type { SceneError, SceneErrorCode } from './engine/values/errors.js';
export type { Box, Point } from './engine/values/numbers.js';
export type { ValueType } from './engine/values/types.js';
export type { LoadOptions, TemplateProblem, TemplateSource };
