// All that a menu, a button or a key can do. The keys are those of Figma, and then those of tldraw.
import { chooseFiles } from '../sdk/internal.js';
import { uniteBoxes } from '../sdk/index.js';
import type { Tool } from './canvas/canvas.js';
import { Frame } from './canvas/frame.js';
import { MIDDLE, boundsOf, isDrawn, isScope, objectsIn, parentOf, typeOf } from './canvas/objects.js';
import { Grip } from './canvas/transforms.js';
import { hasWords } from './canvas/typing.js';
import {
  align,
  commitGrips,
  distribute,
  group,
  movable,
  nudge,
  remove,
  reorder,
  topObjectsIn,
  ungroup,
  type Axis,
} from './edits/arrange.js';
import { duplicate, markupOfSelection, paste } from './edits/clipboard.js';
import { addKeyframes } from './edits/keyframes.js';
import { titleOf } from './edits/names.js';
import { writeProps } from './edits/props.js';
import type { Workspace } from './workspace.js';

export interface Command {
  title: string;
  /** `Mod` is Ctrl, or Command on a Mac. */
  keys?: string[];
  /** Whether its keys also work while the focus is in a form or the source. */
  isGlobal?: boolean;
  isEnabled?(workspace: Workspace): boolean;
  run(workspace: Workspace): unknown;
}

const hasSelection = ({ session }: Workspace): boolean => session.selection.length > 0;
const canMove = ({ session }: Workspace): boolean => movable(session).length > 0;

const onSelection = (
  title: string,
  keys: string[],
  run: Command['run'],
  isEnabled = hasSelection,
): Command => ({ title, keys, run, isEnabled });
const tool = (title: string, key: string, name: Tool): Command => ({
  ...{ title, keys: [key] },
  run: ({ canvas }) => void (canvas.tool = name),
});
const aligning = (title: string, key: string, axis: Axis, share: number): Command =>
  onSelection(title, [`Alt+${key}`], ({ session }) => align(session, axis, share), canMove);
const spacing = (title: string, key: string, axis: Axis): Command =>
  onSelection(
    title,
    [`Alt+Shift+${key}`],
    ({ session }) => distribute(session, axis),
    ({ session }) => movable(session).length > 2,
  );

/** For menus, since a page may not read the clipboard unasked. */
let copied = '';

export const copy = ({ session }: Workspace): string => (copied = markupOfSelection(session));

function copyByMenu(workspace: Workspace): void {
  const markup = copy(workspace);
  navigator.clipboard?.writeText(markup).catch(() => undefined);
}

function turn({ session }: Workspace, degrees: number): void {
  const elements = movable(session);
  const [centre, grips] = [new Frame(elements).pointAt(MIDDLE), elements.map((element) => new Grip(element))];
  for (const grip of grips) grip.turn((degrees * Math.PI) / 180, centre);
  commitGrips(session, grips);
}

function flip({ session }: Workspace, axis: Axis): void {
  const grips = movable(session).map((element) => new Grip(element));
  for (const grip of grips) grip.flip(axis);
  commitGrips(session, grips);
}

function selectAndSay({ session }: Workspace, elements: Element[]): void {
  session.select(elements);
  session.announce(elements.length === 1 ? titleOf(elements[0]) : `${elements.length} objects`);
}

function selectBeside(workspace: Workspace, by: number): void {
  const { player, selection } = workspace.session;
  const parent = selection[0] && parentOf(selection[0]);
  const all = parent && !isScope(parent) ? objectsIn(parent).filter(isDrawn) : topObjectsIn(player);
  const place = selection[0] ? all.indexOf(selection[0]) + by : Math.min(0, by);
  if (all.length) selectAndSay(workspace, [all.at(place % all.length)!]);
}

function enter(workspace: Workspace): void {
  const [element] = workspace.session.selection;
  const inner = objectsIn(element).filter(isDrawn);
  if (hasWords(element)) workspace.canvas.type({ element, name: 'text' });
  else if (inner.length && typeOf(element) !== 'question') selectAndSay(workspace, inner);
  else {
    if (workspace.isNarrow) workspace.set({ dock: 'properties' });
    workspace.focusLater('.properties :is(input, textarea)');
  }
}

function escape({ canvas, session }: Workspace): void {
  if (canvas.cancel()) return;
  if (canvas.tool === 'select') session.select([]);
  canvas.tool = 'select';
}

function toggleHidden({ session }: Workspace): void {
  const hidden = session.selection.some((element) => !element.hasAttribute('hidden')) || undefined;
  writeProps(session, new Map(session.selection.map((element) => [element, { hidden }])));
}

const NUDGES = Object.entries({ Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] }).flatMap(
  ([way, [x, y]]) =>
    [1, 10].map((by) =>
      onSelection(
        '',
        [`${by > 1 ? 'Shift+' : ''}Arrow${way}`],
        ({ session }) => nudge(session, { x: x * by, y: y * by }),
        canMove,
      ),
    ),
);

export const COMMANDS = {
  select: tool('Select', 'V', 'select'),
  hand: tool('Hand', 'H', 'hand'),
  text: tool('Draw a text', 'T', 'text'),
  rect: tool('Draw a rectangle', 'R', 'rect'),
  circle: tool('Draw a circle', 'O', 'circle'),
  undo: {
    title: 'Undo',
    keys: ['Mod+Z'],
    isGlobal: true,
    isEnabled: ({ session }) => Boolean(session.document.history.last),
    run: ({ session }) => session.retrace('undo'),
  },
  redo: {
    title: 'Redo',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    isGlobal: true,
    isEnabled: ({ session }) => Boolean(session.document.history.next),
    run: ({ session }) => session.retrace('redo'),
  },
  cut: onSelection('Cut', [], (workspace) => (copyByMenu(workspace), remove(workspace.session))),
  copy: onSelection('Copy', [], copyByMenu),
  paste: { title: 'Paste', isEnabled: () => copied !== '', run: ({ session }) => paste(session, copied) },
  duplicate: onSelection('Duplicate', ['Mod+D'], ({ session }) => duplicate(session)),
  remove: onSelection('Delete', ['Delete', 'Backspace'], ({ session }) => remove(session)),
  group: onSelection('Group', ['Mod+G'], ({ session }) => group(session)),
  ungroup: onSelection(
    'Ungroup',
    ['Mod+Shift+G'],
    ({ session }) => ungroup(session),
    ({ session }) => session.selection.some((each) => typeOf(each) === 'group'),
  ),
  toFront: onSelection('Bring to front', [']', 'Mod+Alt+]', 'Mod+Shift+]'], ({ session }) =>
    reorder(session, Infinity),
  ),
  forward: onSelection('Bring forward', ['Mod+]', 'Alt+]'], ({ session }) => reorder(session, 1)),
  backward: onSelection('Send backward', ['Mod+[', 'Alt+['], ({ session }) => reorder(session, -1)),
  toBack: onSelection('Send to back', ['[', 'Mod+Alt+[', 'Mod+Shift+['], ({ session }) =>
    reorder(session, -Infinity),
  ),
  hide: onSelection('Hide or show', ['Mod+Shift+H'], toggleHidden),
  alignLeft: aligning('Align left', 'A', 'x', 0),
  alignCentre: aligning('Align centres', 'H', 'x', 0.5),
  alignRight: aligning('Align right', 'D', 'x', 1),
  alignTop: aligning('Align top', 'W', 'y', 0),
  alignMiddle: aligning('Align middles', 'V', 'y', 0.5),
  alignBottom: aligning('Align bottom', 'S', 'y', 1),
  spaceAcross: spacing('Distribute across', 'H', 'x'),
  spaceDown: spacing('Distribute down', 'V', 'y'),
  turnRight: onSelection('Turn right', ['Shift+.'], (workspace) => turn(workspace, 15), canMove),
  turnLeft: onSelection('Turn left', ['Shift+,'], (workspace) => turn(workspace, -15), canMove),
  flipAcross: onSelection('Flip across', ['Shift+H'], (workspace) => flip(workspace, 'x'), canMove),
  flipDown: onSelection('Flip upside down', ['Shift+V'], (workspace) => flip(workspace, 'y'), canMove),
  selectAll: {
    title: 'Select all',
    keys: ['Mod+A'],
    run: (workspace) => selectAndSay(workspace, topObjectsIn(workspace.session.player)),
  },
  selectNext: {
    title: 'Select the next object',
    keys: ['Mod+ArrowRight', 'Mod+ArrowDown'],
    run: (workspace) => selectBeside(workspace, 1),
  },
  selectPrevious: {
    title: 'Select the one before',
    keys: ['Mod+ArrowLeft', 'Mod+ArrowUp'],
    run: (workspace) => selectBeside(workspace, -1),
  },
  enter: onSelection('Edit words, or go into a group', ['Enter'], enter),
  leave: onSelection('Select the group around', ['Shift+Enter'], (workspace) =>
    selectAndSay(
      workspace,
      workspace.session.selection.map((each) => [parentOf(each)!].find((parent) => !isScope(parent)) ?? each),
    ),
  ),
  escape: { title: 'Cancel, or select nothing', keys: ['Escape'], run: escape },
  keyframe: onSelection(
    'Add keyframe',
    ['K'],
    (workspace) => (addKeyframes(workspace.session), workspace.set({ dock: 'timeline' })),
    canMove,
  ),
  zoomIn: {
    title: 'Zoom in',
    keys: ['Mod+=', '=', 'Shift+='],
    run: ({ canvas }) => canvas.camera.zoomBy(1.25),
  },
  zoomOut: { title: 'Zoom out', keys: ['Mod+-', '-'], run: ({ canvas }) => canvas.camera.zoomBy(0.8) },
  zoomFull: {
    title: 'Zoom to 100%',
    keys: ['Shift+0', 'Mod+0'],
    run: ({ canvas: { camera } }) => camera.zoomBy(1 / camera.zoom),
  },
  zoomToFit: { title: 'Zoom to fit', keys: ['Shift+1'], run: ({ canvas }) => canvas.camera.fit() },
  zoomToSelection: onSelection(
    'Zoom to selection',
    ['Shift+2'],
    ({ canvas, session }) => canvas.camera.show(uniteBoxes(movable(session).map(boundsOf))),
    canMove,
  ),
  open: {
    title: 'Open a page…',
    keys: ['Mod+O'],
    isGlobal: true,
    run: async (workspace) => workspace.takeFiles(await chooseFiles('.html,.htm')),
  },
  preview: {
    title: 'Preview',
    keys: ['Mod+Enter'],
    run: (workspace) => workspace.set({ dialog: 'preview' }),
  },
  export: {
    title: 'Export',
    keys: ['Mod+Shift+E'],
    isGlobal: true,
    run: (workspace) => workspace.set({ dialog: 'export' }),
  },
  keys: {
    title: 'Keyboard shortcuts',
    keys: ['Shift+/'],
    run: (workspace) => workspace.set({ dialog: 'keys' }),
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

const BY_KEYS = new Map(
  [...Object.values<Command>(COMMANDS), ...NUDGES].flatMap((command) =>
    (command.keys ?? []).map((keys) => [keys, command] as const),
  ),
);
const SIGNS: Record<string, string | undefined> = {
  BracketLeft: '[',
  BracketRight: ']',
  Period: '.',
  Comma: ',',
  Slash: '/',
  Equal: '=',
  Minus: '-',
};

/** Letters go by what is printed on the key. With Alt, Shift or another script that is no letter, and then its place counts. */
export function commandFor({
  key,
  code,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
}: KeyboardEvent): Command | undefined {
  if (key === '?') return COMMANDS.keys;
  const name = /^[a-z[\]-]$/i.test(key)
    ? key.toUpperCase()
    : key.length > 1 && key !== 'Dead'
      ? key
      : key === '+'
        ? '='
        : (SIGNS[code] ?? code.replace(/^(Key|Digit)/, ''));
  return BY_KEYS.get(
    [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+'),
  );
}

export function keysText(keys: string): string {
  const isMac = /Mac|iP/.test(navigator.platform);
  const arrows: Record<string, string> = { Left: '←', Right: '→', Up: '↑', Down: '↓' };
  return keys
    .replace('Shift+/', '?')
    .replace('Mod', isMac ? '⌘' : 'Ctrl')
    .replace(/Arrow(\w+)/, (_, way: string) => arrows[way]);
}
