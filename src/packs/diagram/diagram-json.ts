// The saved form of a diagram. A file is untrusted: it sets declared props and a few harmless attributes.
import { isRecord, sceneError, type ComponentContext, type SceneObjectElement } from '../../sdk/index.js';
import { createTag } from './editing/changes.js';
import { type Props } from './values.js';
import type { Camera } from './viewport/camera.js';

export const FORMAT = 'scene-player-diagram/1';
const [MAX_OBJECTS, MAX_DEPTH] = [200_000, 64];
const OBJECT_KEYS = ['type', 'id', 'props', 'attributes', 'children'];
const KEPT_ATTRIBUTE = /^(class|title|lang|dir|role|tabindex|(data|aria|action)-[a-z\d_.-]+)$/;

export interface DiagramObject {
  /** The `componentType`: `node`, `link` or any other. */
  type: string;
  id?: string;
  /** By attribute name. */
  props?: Props;
  /** `class`, `data-…` and the like. */
  attributes?: Record<string, string>;
  children?: DiagramObject[];
}

/** What a viewport's `toJSON()` gives, and its `load()` takes. */
export interface DiagramJson {
  format: typeof FORMAT;
  view?: { zoom: number; 'pan-x': number; 'pan-y': number };
  objects: DiagramObject[];
}

function objectsIn(
  parent: Element,
  context: ComponentContext,
  isTaken: (child: Element) => boolean = () => true,
): DiagramObject[] {
  return [...parent.children]
    .filter(isTaken)
    .flatMap((element) => objectOf(element, context, isTaken) ?? objectsIn(element, context, isTaken));
}

/** Nothing if it is no object. `isTaken` says which of the tags inside it count. */
export function objectOf(
  element: Element,
  context: ComponentContext,
  isTaken?: (child: Element) => boolean,
): DiagramObject | undefined {
  const type = context.getWrapper(element)?.type;
  if (!type) return undefined;
  const children = objectsIn(element, context, isTaken);
  const props = (element as SceneObjectElement).getProps();
  delete props.selected;
  const kept = [...element.attributes].filter(({ name }) => KEPT_ATTRIBUTE.test(name));
  return {
    type,
    id: element.id || undefined,
    props,
    attributes: kept.length ? Object.fromEntries(kept.map(({ name, value }) => [name, value])) : undefined,
    children: children.length ? children : undefined,
  };
}

export function writeDiagram({ context, content, zoom }: Camera): DiagramJson {
  // Lets members catch up with their containers.
  context.element.getBounds();
  const diagram = {
    format: FORMAT,
    view: { zoom, 'pan-x': content.x, 'pan-y': content.y },
    objects: objectsIn(context.element, context),
  };
  try {
    // JSON has no Infinity, and the props that take it read the word.
    return JSON.parse(
      JSON.stringify(diagram, (_, value: unknown) => (value === Infinity ? 'infinite' : value)),
    ) as DiagramJson;
  } catch (error) {
    throw sceneError(
      'bad-value',
      `toJSON: a node's data cannot be written as JSON. ${(error as Error).message}`,
      error,
    );
  }
}

/** Windows tools save UTF-16, or its own Western encoding. */
function decode(bytes: Uint8Array): string {
  const marked = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(marked, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

const refuse = (problem: string, cause?: unknown): Error =>
  sceneError('bad-template', `load: ${problem}`, cause);

function parse(source: unknown): unknown {
  const text = source instanceof Uint8Array ? decode(source) : source;
  try {
    // Through text, so that the diagram shares no data with its source.
    return JSON.parse(typeof text === 'string' ? text.trim() : JSON.stringify(text));
  } catch (error) {
    throw refuse(`the diagram is not valid JSON. ${(error as Error).message}`, error);
  }
}

/** Makes the tags of a saved diagram, or throws with the place of the first mistake. */
export function readDiagram(
  source: unknown,
  context: ComponentContext,
): { elements: SceneObjectElement[]; view: Props; diagram: DiagramJson } {
  const diagram = parse(source);
  if (!isRecord(diagram) || diagram.format !== FORMAT) {
    const found =
      isRecord(diagram) && typeof diagram.format === 'string'
        ? `its format is "${diagram.format}"`
        : 'it has no "format"';
    throw refuse(`this is not a saved diagram: ${found}. This version reads "${FORMAT}".`);
  }
  let count = 0;
  const leftOut = new Set<string>();

  function tagsOf(list: unknown, path: string, depth: number): SceneObjectElement[] {
    if (!Array.isArray(list)) throw refuse(`${path} must be a list.`);
    if ((count += list.length) > MAX_OBJECTS || depth > MAX_DEPTH)
      throw sceneError(
        'limit',
        `load: a diagram has at most ${MAX_OBJECTS} objects, ${MAX_DEPTH} levels deep.`,
      );
    return list.map((object: unknown, i) => {
      const here = `${path}[${i}]`;
      if (!isRecord(object) || typeof object.type !== 'string')
        throw refuse(`${here} must be like {"type": "node"}.`);
      const [props, attributes] = [object.props ?? {}, object.attributes ?? {}];
      if (!isRecord(props) || !isRecord(attributes))
        throw refuse(`the props and attributes of ${here} must be maps.`);
      // `data` would read text as JSON.
      if (typeof props.data === 'string') props.data = JSON.stringify(props.data);
      const element = createTag(
        context,
        object.type,
        (object.id as string | number | undefined)?.toString(),
        props,
      );
      for (const [name, value] of Object.entries(attributes)) {
        if (KEPT_ATTRIBUTE.test(name)) element.setAttribute(name, String(value));
        else leftOut.add(`the attribute "${name}"`);
      }
      const declared = (element.constructor as { observedAttributes?: string[] }).observedAttributes!;
      const isProp = (name: string): boolean =>
        declared.includes(name.replace(/[A-Z]/g, '-$&').toLowerCase()) &&
        name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) in element &&
        !/^(style|id)$/.test(name);
      for (const name of Object.keys(props))
        if (!isProp(name)) leftOut.add(`the prop "${name}" of a ${object.type}`);
      for (const key of Object.keys(object)) if (!OBJECT_KEYS.includes(key)) leftOut.add(`the key "${key}"`);
      if (object.children != null) element.append(...tagsOf(object.children, `${here}.children`, depth + 1));
      return element;
    });
  }

  const view = isRecord(diagram.view) ? diagram.view : {};
  // A copy, since the tags take over parts of this one.
  const copy = structuredClone(diagram) as unknown as DiagramJson;
  const elements = tagsOf(diagram.objects, 'objects', 1);
  if (leftOut.size)
    context.report('bad-value', `load: it leaves out ${[...leftOut].slice(0, 10).join(', ')}.`);
  return {
    diagram: copy,
    elements,
    view: { zoom: view.zoom, 'pan-x': view['pan-x'], 'pan-y': view['pan-y'] },
  };
}
