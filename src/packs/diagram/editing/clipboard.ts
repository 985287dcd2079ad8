// Copies are the text of a diagram file, so they can go to another diagram, tab or program.
import { boxContains, centreOf, type Point } from '../../../sdk/index.js';
import { FORMAT, objectOf, readDiagram, type DiagramObject } from '../diagram-json.js';
import type { Entity } from '../entities/entity.js';
import { entities, isLink } from '../entities/lookup.js';
import { matrixBetween, snap, step, tidy, transform } from '../geometry.js';
import type { Props } from '../values.js';
import type { DiagramChange } from './changes.js';
import type { Editor } from './editor.js';

/** How far a copy lies from what it would cover, in steps of the grid or of this. */
const BESIDE = 20;

/** For where the page may not read the clipboard. */
let lastCopy = '';

/** The nodes among them with all that they carry, and the links between those. Nested nodes become members. */
function textOf(editor: Editor, chosen: Entity[]): string {
  const nodes = editor.withMembers(chosen);
  const [names, taken] = [new Set(nodes.map(({ name }) => name).filter(Boolean)), new Set(nodes)];
  const links = editor
    .entities()
    .filter(isLink)
    .filter(({ props }) => names.has(props.from!) && names.has(props.to!));
  const idOf = (node: Entity): string => node.name || `copy-${nodes.indexOf(node as never)}`;
  const objects = [...nodes, ...links].map((entity): DiagramObject => {
    const { props, ...rest } = objectOf(entity.element, editor.context, (child) => !entities.has(child))!;
    if (isLink(entity)) return { ...rest, props };
    const { container } = entity.membership;
    const at = transform(matrixBetween(entity.object.parent!, editor.top), entity.element.getPosition());
    return {
      ...rest,
      id: idOf(entity),
      props: { ...props, ...at, inside: taken.has(container!) ? idOf(container!) : undefined },
    };
  });
  return nodes.length ? JSON.stringify({ format: FORMAT, objects }) : '';
}

/** Says whether there was a node to copy. */
export function copy(editor: Editor, chosen: Entity[]): boolean {
  const text = textOf(editor, chosen);
  if (!text) return false;
  lastCopy = text;
  navigator.clipboard?.writeText(text).catch(() => undefined);
  return true;
}

/** Beside the originals, or in the middle of the view if those are out of sight. */
function shiftFor(editor: Editor, first: Point): Point {
  const [grid, seen] = [editor.settings.grid ?? 0, editor.view?.seenBox];
  const middle = seen && !boxContains(seen, first) ? centreOf(seen) : first;
  let by = { x: snap(Math.round(middle.x - first.x), grid), y: snap(Math.round(middle.y - first.y), grid) };
  const places = new Set(editor.nodes().map(({ element }) => `${element.x} ${element.y}`));
  while (places.has(`${first.x + by.x} ${first.y + by.y}`))
    by = step(by, { x: 1, y: 1 }, Math.max(grid, snap(BESIDE, grid)));
  return by;
}

/** Adds the nodes and links of a diagram's text under new names, as one edit. Other text pastes the last copy. */
export function paste(editor: Editor, given = '', reason = 'paste'): boolean {
  const text = given.includes(`"${FORMAT}"`) ? given : lastCopy;
  const tags = (text ? readDiagram(text, editor.context).elements : []).filter((tag) =>
    tag.matches('scene-node, scene-link'),
  );
  const kindOf = (tag: Element): 'node' | 'link' => (tag.localName === 'scene-link' ? 'link' : 'node');
  const first = tags.find((tag) => kindOf(tag) === 'node');
  if (!first) return false;
  const by = shiftFor(editor, { x: first.x, y: first.y });
  const moved = ({ x, y }: Point): Point => ({ x: tidy(x + by.x), y: tidy(y + by.y) });
  const ids = tags.map((tag) => editor.newId(kindOf(tag)));
  const names = new Map<unknown, string>(tags.map((tag, i) => [tag.objectName || tag.id, ids[i]]));
  const changes = tags.map((element, i): DiagramChange => {
    const old = element.getProps();
    const changed: Props =
      kindOf(element) === 'link'
        ? {
            from: names.get(old.from),
            to: names.get(old.to),
            bends: (old.bends as Point[] | undefined)?.map(moved),
          }
        : {
            ...moved(element),
            inside:
              names.get(old.inside) ??
              editor.containerFor({
                ...moved(element),
                width: Number(old.width ?? 0),
                height: Number(old.height ?? 0),
              }),
          };
    for (const [name, value] of Object.entries({ ...changed, 'object-name': undefined })) {
      element.removeAttribute(name);
      if (typeof value === 'object') element.setProps({ [name]: value });
      else if (value !== undefined) element.setAttribute(name, value);
    }
    element.id = ids[i];
    return {
      type: 'add',
      id: ids[i],
      kind: kindOf(element),
      element: editor.settings.editable ? element : null,
      props: element.getProps(),
    };
  });
  if (!editor.commit(reason, changes)) return false;
  const made = (): Entity[] =>
    ids.flatMap((id) => entities.get(editor.context.getObject(id) ?? editor) ?? []);
  editor.whenFulfilled(
    () => made().length > 0,
    () => {
      editor.select(made());
      editor.say('pasted', { count: ids.length });
    },
  );
  return true;
}

export function duplicate(editor: Editor, chosen: Entity[]): boolean {
  const text = textOf(editor, chosen);
  return text !== '' && paste(editor, text, 'duplicate');
}
