// All that diagrams take from the kit, which is only what it gives every page.
import '../../components/text/index.js';

export { Wrapper, defineComponent, pixi } from '../../core.js';
export type {
  Accessibility,
  Box,
  ColorValue,
  ComponentContext,
  CreateProps,
  ObjectEventDetail,
  Point,
  PropDefinitions,
  SceneElement,
  SceneError,
  SceneErrorCode,
  SceneObjectElement,
  ValueType,
} from '../../core.js';
