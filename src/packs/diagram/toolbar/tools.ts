// What the toolbar's buttons do, in the order and the groups in which they stand.
import { chooseFiles, download } from '../../../sdk/internal.js';
import type { SceneElement } from '../../../sdk/index.js';
import { editText } from '../behaviors/text.js';
import type { Editor } from '../editing/editor.js';
import { isLink, isNode } from '../entities/lookup.js';
import type { DiagramMessages } from '../messages.js';
import { withoutUnset, type Props } from '../values.js';
import type * as viewport from '../viewport/component.js';
import type { IconName } from './icons.js';

export interface Scope {
  viewport: SceneElement<typeof viewport>;
  editor: Editor;
  /** Whether the selection has a node, a link, or a link with bends. */
  has: { node: boolean; link: boolean; bends: boolean };
  /** The props of the first selected link, or of the next that is drawn. */
  line: Props;
}

export interface Tool {
  /** The key of its name among the viewport's messages. */
  name: keyof DiagramMessages;
  icon?: IconName;
  swatch?: readonly [fill: string, edge: string];
  /** It changes nothing, so a read-only diagram has it too. */
  onlyLooks?: boolean;
  /** A narrow screen does without it. */
  isSpare?: boolean;
  isEnabled?(scope: Scope): boolean;
  isOn?(scope: Scope): boolean;
  run?(scope: Scope): unknown;
  menu?: Tool[];
}

const ZOOM_STEP = 1.25;
const COLOURS = {
  white: ['#ffffff', '#5a6496'],
  blue: ['#e6edff', '#2f5bea'],
  green: ['#e3f8ee', '#1f9d6b'],
  yellow: ['#fff8d6', '#c99a1c'],
  orange: ['#fff0e3', '#e07b2a'],
  red: ['#ffe8e8', '#d43c3c'],
  purple: ['#f2e9ff', '#8650d8'],
} as const;

const hasAny = ({ has }: Scope): boolean => has.node || has.link;

const shape = (name: Tool['name'] & IconName, props: Props): Tool => ({
  ...{ name, icon: name },
  run: ({ viewport, editor }) =>
    viewport
      .addNode({ ...props, [name === 'note' ? 'text' : 'heading']: editor.translate(name), controls: true })
      ?.focus({ preventScroll: true }),
});

function restyle({ editor }: Scope, ofNode: Props | undefined, ofLink: Props): void {
  const changes = editor
    .selection()
    .flatMap((entity) =>
      isLink(entity) ? editor.updateOf(entity, ofLink) : ofNode ? editor.updateOf(entity, ofNode) : [],
    );
  editor.commit('style', changes);
}

/** With no link selected, it is the style of those that are drawn from now on. */
const lineStyle = (
  name: Tool['name'] & IconName,
  props: (line: Props) => Props,
  isOn: (line: Props) => boolean,
): Tool => ({
  ...{ name, icon: name },
  isOn: ({ line }) => isOn(line),
  run(scope) {
    if (scope.has.link) restyle(scope, undefined, props(scope.line));
    else scope.viewport.linkProps = withoutUnset({ ...scope.line, ...props(scope.line) });
  },
});

const arrowsOf = (line: Props): number =>
  +((line['start-arrow'] ?? 'none') !== 'none') + +(line['end-arrow'] !== 'none');

const arranging = (name: Tool['name'] & IconName, direction: 'down' | 'right'): Tool => ({
  ...{ name, icon: name },
  run: ({ viewport }) => viewport.arrange({ direction }).then(() => viewport.fit()),
});

function save({ viewport }: Scope, content: Blob | string, extension: string, type: string): void {
  download(new File([content], `${viewport.id || 'diagram'}.${extension}`, { type }));
}

async function open({ viewport }: Scope): Promise<void> {
  const [file] = await chooseFiles('.json,application/json');
  if (!file) return;
  await viewport.load(file, { undoable: true });
  viewport.fit();
}

export const TOOLS: Tool[][] = [
  [
    ...(['box', 'diamond', 'ellipse', 'note', 'class'] as const).map((entity) =>
      shape(entity, entity === 'box' ? {} : { entity }),
    ),
    shape('group', { container: true, width: 240, height: 180 }),
  ],
  [
    {
      name: 'text',
      icon: 'text',
      isEnabled: hasAny,
      run: ({ editor }) => editText(editor.selection().find(isNode) ?? editor.selection()[0]),
    },
    {
      name: 'duplicate',
      icon: 'duplicate',
      isEnabled: ({ has }) => has.node,
      run: ({ viewport }) => viewport.duplicateSelected(),
    },
    { name: 'remove', icon: 'remove', isEnabled: hasAny, run: ({ viewport }) => viewport.removeSelected() },
  ],
  [
    {
      ...{ name: 'colours', icon: 'colours', isEnabled: hasAny },
      menu: Object.entries(COLOURS).map(([name, swatch]) => ({
        ...{ name: name as Tool['name'], swatch },
        run: (scope) => restyle(scope, { fill: swatch[0], 'border-color': swatch[1] }, { stroke: swatch[1] }),
      })),
    },
    {
      ...{ name: 'lines', icon: 'elbow' },
      menu: [
        ...(['straight', 'elbow', 'curve'] as const).map((route) =>
          lineStyle(
            route,
            () => ({ route }),
            (line) => (line.route ?? 'straight') === route,
          ),
        ),
        lineStyle(
          'dashed',
          (line) => ({ dash: line.dash ? null : '6 5' }),
          (line) => Boolean(line.dash),
        ),
        ...(['noArrow', 'oneArrow', 'twoArrows'] as const).map((name, count) =>
          lineStyle(
            name,
            () => ({ 'start-arrow': count > 1 ? 'arrow' : null, 'end-arrow': count ? null : 'none' }),
            (line) => arrowsOf(line) === count,
          ),
        ),
        {
          name: 'unbend',
          icon: 'unbend',
          isEnabled: ({ has }) => has.bends,
          run: (scope) => restyle(scope, undefined, { bends: null }),
        },
      ],
    },
    {
      name: 'arrange',
      icon: 'arrange',
      menu: [arranging('arrangeDown', 'down'), arranging('arrangeRight', 'right')],
    },
  ],
  [
    {
      name: 'undo',
      icon: 'undo',
      isEnabled: ({ editor }) => editor.canUndo,
      run: ({ editor }) => editor.undo(),
    },
    {
      name: 'redo',
      icon: 'redo',
      isEnabled: ({ editor }) => editor.canRedo,
      run: ({ editor }) => editor.redo(),
    },
  ],
  [
    {
      name: 'zoomOut',
      icon: 'zoomOut',
      onlyLooks: true,
      isSpare: true,
      isEnabled: ({ viewport }) => viewport.zoom > viewport.minZoom,
      run: ({ viewport }) => viewport.zoomTo(viewport.zoom / ZOOM_STEP),
    },
    {
      name: 'zoomIn',
      icon: 'zoomIn',
      onlyLooks: true,
      isSpare: true,
      isEnabled: ({ viewport }) => viewport.zoom < viewport.maxZoom,
      run: ({ viewport }) => viewport.zoomTo(viewport.zoom * ZOOM_STEP),
    },
    { name: 'fit', icon: 'fit', onlyLooks: true, run: ({ viewport }) => viewport.fit() },
    {
      name: 'minimap',
      icon: 'minimap',
      onlyLooks: true,
      isSpare: true,
      isOn: ({ viewport }) => viewport.minimap,
      run: ({ viewport }) => (viewport.minimap = !viewport.minimap),
    },
    {
      ...{ name: 'export', icon: 'export', onlyLooks: true },
      menu: [
        {
          name: 'png',
          icon: 'picture',
          onlyLooks: true,
          run: async (scope) => save(scope, await scope.viewport.toBlob({ scale: 2 }), 'png', 'image/png'),
        },
        {
          name: 'svg',
          icon: 'curve',
          onlyLooks: true,
          run: async (scope) => save(scope, await scope.viewport.toSVG(), 'svg', 'image/svg+xml'),
        },
        {
          name: 'save',
          icon: 'note',
          onlyLooks: true,
          run: (scope) =>
            save(scope, JSON.stringify(scope.viewport, undefined, 1), 'json', 'application/json'),
        },
        { name: 'open', icon: 'open', isEnabled: ({ viewport }) => viewport.editable, run: open },
      ],
    },
  ],
];
