// The optional entry for diagrams. It brings the player and <scene-text> with it.
import './components/text/index.js';
import { BUILT_IN_BEHAVIORS } from './packs/diagram/behaviors/index.js';
import { BUILT_IN_ENTITIES } from './packs/diagram/entities/built-in.js';
import { defineBehavior, defineEntity, defineLayout } from './packs/diagram/entities/definitions.js';
import { BUILT_IN_LAYOUTS } from './packs/diagram/entities/layouts.js';
import * as link from './packs/diagram/link/component.js';
import * as node from './packs/diagram/node/component.js';
import { SceneDiagramToolbarElement } from './packs/diagram/toolbar/toolbar.js';
import * as viewport from './packs/diagram/viewport/component.js';
import { defineComponent, type SceneElement } from './sdk/index.js';

export { defineBehavior, defineEntity, defineLayout };

export type { SceneDiagramToolbarElement };
export type { ArrangeOptions } from './packs/diagram/arrange.js';
export type { DiagramJson, DiagramObject } from './packs/diagram/diagram-json.js';
export type {
  ChangeDetail,
  ConnectDetail,
  DiagramChange,
  SelectDetail,
} from './packs/diagram/editing/changes.js';
export type {
  BehaviorDefinition,
  DiagramEntity,
  EntityDefinition,
  EntityPart,
  LayoutHint,
  LayoutParent,
  PartLayout,
  Resolver,
} from './packs/diagram/entities/definitions.js';
export type {
  DiagramRenderer,
  DrawnImage,
  DrawnShape,
  DrawnText,
  ExportOptions,
} from './packs/diagram/output/renderer.js';
export type { DiagramMessages } from './packs/diagram/messages.js';

export type SceneViewportElement = SceneElement<typeof viewport>;
export type SceneNodeElement = SceneElement<typeof node>;
export type SceneLinkElement = SceneElement<typeof link>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-viewport': SceneViewportElement;
    'scene-node': SceneNodeElement;
    'scene-link': SceneLinkElement;
  }
}

// A second copy defers to the first.
if (!customElements.get('scene-viewport')) {
  for (const [name, layout] of Object.entries(BUILT_IN_LAYOUTS)) defineLayout(name, layout);
  BUILT_IN_BEHAVIORS.forEach(defineBehavior);
  BUILT_IN_ENTITIES.forEach(defineEntity);
  defineComponent(viewport);
  defineComponent(node);
  defineComponent(link);
  if (!customElements.get('scene-diagram-toolbar'))
    customElements.define('scene-diagram-toolbar', SceneDiagramToolbarElement);
}
