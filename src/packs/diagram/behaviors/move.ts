import { centreOf, isShown, type Point } from '../../../sdk/index.js';
import { Guides } from '../../../sdk/internal.js';
import type { DiagramChange } from '../editing/changes.js';
import { arrowStep } from '../editing/keys.js';
import { moveTargetMark } from '../editing/targets.js';
import { isLink, isNode } from '../entities/lookup.js';
import { distance, matrixBetween, tidy, transform } from '../geometry.js';
import type { LinkEntity } from '../link/entity.js';
import type { NodeEntity } from '../node/entity.js';
import { areaOf, gather } from '../node/gathering.js';

/** How near a line a node must come to snap to it, in CSS pixels. */
const SNAP_REACH = 6;

const isAlive = (node: NodeEntity): boolean => !node.signal.aborted;

/** One move of a node, and of the selection that it is in. */
class Move {
  readonly #lead: NodeEntity;
  /** Those that it moves itself. Their members follow them. */
  readonly #movers: NodeEntity[];
  readonly #homes: Map<NodeEntity, Point>;
  /** Topmost first. None of them moves, so a container cannot be dropped into itself. */
  readonly #containers: NodeEntity[];
  /** The bends of links whose ends both move. They go along. */
  readonly #bends: Map<LinkEntity, readonly Point[]>;
  #guides: { view: string; lines: Guides } | undefined;
  #target: NodeEntity | undefined;

  constructor(lead: NodeEntity) {
    const { editor } = lead;
    // A tag around its own would move it a second time.
    const isAround = (node: NodeEntity): boolean => node.element.contains(lead.element);
    const selected = lead.isSelected ? editor.selection().filter(isNode) : [lead];
    const chosen = new Set(
      selected.filter((node) => node.props.draggable && node.behaviors.includes('move') && !isAround(node)),
    );
    this.#lead = lead;
    this.#movers = [...chosen.add(lead)].filter(
      (node) => node === lead || !node.membership.containers.some((each) => chosen.has(each)),
    );
    this.#homes = new Map(editor.withMembers(this.#movers).map((node) => [node, node.element.getPosition()]));
    this.#containers = editor
      .nodes()
      .filter((node) => node.behaviors.includes('contain') && !this.#homes.has(node) && isShown(node.object))
      .filter((node) => !lead.behaviors.includes('contain') || areaOf(node) > areaOf(lead))
      .reverse();
    const names = new Set(Array.from(this.#homes.keys(), ({ name }) => name));
    const links = editor
      .entities()
      .filter(isLink)
      .filter(({ props }) => props.bends && names.has(props.from!) && names.has(props.to!));
    this.#bends = new Map(links.map((link) => [link, link.props.bends!]));
  }

  /** Brings the lead in line with the nodes in view. */
  snap(): void {
    const lead = this.#lead;
    const { view, chart, top, hasGuides } = lead.editor;
    if (!view || !hasGuides || lead.object.parent !== top) return;
    const key = Object.values(view.seenBox).join();
    if (key !== this.#guides?.view) {
      const others = [...chart.router.nodesWithin(view.seenBox)].filter((node) => !this.#homes.has(node));
      this.#guides = { view: key, lines: new Guides(others.map((node) => node.endAt().box)) };
    }
    const reach = SNAP_REACH / view.zoom / (lead.context.stageView.scale || 1);
    const { x, y, guides } = this.#guides.lines.snap(lead.endAt().box, { x: reach, y: reach });
    if (x || y) lead.element.setPosition(tidy(lead.element.x + x), tidy(lead.element.y + y));
    view.showGuides(guides);
  }

  /** Brings the others along with the lead. `point` is on the stage. */
  follow(point: Point): void {
    const lead = this.#lead;
    const [home, now] = [this.#homes.get(lead)!, lead.element.getPosition()];
    for (const node of this.#movers.filter((each) => each !== lead && isAlive(each))) {
      const matrix = matrixBetween(lead.object.parent!, node.object.parent!);
      const [from, to, start] = [transform(matrix, home), transform(matrix, now), this.#homes.get(node)!];
      node.element.setPosition(tidy(start.x + to.x - from.x), tidy(start.y + to.y - from.y));
    }
    for (const [link, bends] of this.#bends)
      link.element.setProps({
        bends: bends.map(({ x, y }) => ({ x: tidy(x + now.x - home.x), y: tidy(y + now.y - home.y) })),
      });
    const target = this.#containerAt(point);
    this.#mark(target === lead.membership.container ? undefined : target);
  }

  cancel(): void {
    this.#mark(undefined);
    for (const [link, bends] of this.#bends) link.element.setProps({ bends });
    for (const node of this.#movers) node.element.setPosition(this.#homes.get(node)!);
  }

  drop(point: Point): void {
    const lead = this.#lead;
    const { editor } = lead;
    this.#mark(undefined);
    // Lets members catch up.
    lead.element.getBounds();
    const before = lead.membership.container;
    const changes = [...this.#homes].flatMap(([node, home]) => {
      if (!isAlive(node)) return [];
      if (!this.#movers.includes(node))
        return editor.updateOf(node, { ...node.element.getPosition() }, { ...home });
      return this.#settle(
        node,
        home,
        this.#containerAt(node === lead ? point : centreOf(node.element.getBounds())),
      );
    });
    for (const [link, bends] of this.#bends)
      changes.push(editor.updateOf(link, { bends: Reflect.get(link.element, 'bends') }, { bends }));
    const taken = new Set(this.#homes.keys());
    const hasMoved = distance(this.#homes.get(lead)!, lead.element.getPosition()) > 0;
    for (const node of hasMoved ? this.#movers.filter(isAlive) : [])
      changes.push(...gather(node, taken, this.#containerAt(point)));
    if (!editor.commit('move', changes) || !isAlive(lead)) return;
    const { container } = lead.membership;
    if (container && container !== before)
      editor.say('movedInto', { name: lead.spokenName, container: container.spokenName });
  }

  #settle(node: NodeEntity, home: Point, container: NodeEntity | undefined): DiagramChange[] {
    const { editor, element, membership, props } = node;
    const { parent } = membership;
    const at = element.getPosition();
    const current = membership.container;
    const isKept =
      (current && (this.#homes.has(current) || !current.behaviors.includes('contain'))) ||
      // Its tag is in its container's, and only a viewport that owns the markup can take it out.
      (parent && !editor.settings.editable);
    if (container === current || isKept) return [editor.updateOf(node, { ...at }, { ...home })];
    const inside = container ? editor.nameOf(container) : null;
    const before = { ...home, inside: props.inside ?? null };
    if (!parent) return [editor.updateOf(node, { ...at, inside }, before)];
    return [
      {
        type: 'reparent',
        id: node.name || null,
        kind: 'node',
        element,
        parent: editor.root,
        before: element.parentElement!,
      },
      editor.updateOf(
        node,
        { ...transform(matrixBetween(node.object.parent!, editor.top), at), inside },
        before,
      ),
    ];
  }

  #containerAt(point: Point): NodeEntity | undefined {
    return this.#containers.find(
      (node) => isAlive(node) && node.covers(matrixBetween(node.object).applyInverse(point)),
    );
  }

  #mark(target: NodeEntity | undefined): void {
    moveTargetMark(this.#target, target);
    this.#target = target;
  }
}

/** Makes the kit's own drag an edit, with the grid, the selection and containers. Arrow keys move by a step. */
export function move(node: NodeEntity): void {
  const { element } = node;
  let current: { move: Move; finish: () => void } | undefined;
  const stop = (): Move | undefined => {
    const stopped = current;
    current = undefined;
    stopped?.finish();
    return stopped?.move;
  };

  function begin(): Move {
    const { editor } = node;
    const hasOwnGrid = element.dragGrid !== undefined;
    if (!hasOwnGrid && editor.settings.grid) element.dragGrid = editor.settings.grid;
    editor.isBusy = true;
    const finish = (): void => {
      editor.isBusy = false;
      editor.view?.showGuides([]);
      if (!hasOwnGrid) element.dragGrid = undefined;
    };
    return (current = { move: new Move(node), finish }).move;
  }

  node.on('scene-drag-start', (event) => {
    if (event.sceneObject !== element) return;
    if (node.editor.settings.readonly) return event.preventDefault();
    begin();
    // A listener further up may yet refuse the drag, and then no end comes.
    queueMicrotask(() => event.defaultPrevented && stop());
  });
  node.on('scene-drag-move', ({ detail }) => {
    current?.move.snap();
    current?.move.follow(detail.pointer);
  });
  node.on('scene-drag-end', ({ detail }) => {
    if (detail.outcome !== 'cancelled') current?.move.snap();
    const ended = stop();
    if (detail.outcome === 'cancelled') return ended?.cancel();
    ended?.follow(detail.pointer);
    ended?.drop(detail.pointer);
  });
  node.on('keydown', (event) => {
    const { editor } = node;
    const by = arrowStep(event, editor.settings.grid);
    const isOther = event.altKey || event.ctrlKey || event.metaKey || event.sceneObject !== element;
    if (!by || isOther || editor.isBusy || editor.settings.readonly || !element.draggable) return;
    event.preventDefault();
    const nudge = new Move(node);
    element.setPosition(element.x + by.x, element.y + by.y);
    editor.say('moved', { name: node.spokenName, ...element.getPosition() });
    const centre = centreOf(element.getBounds());
    nudge.follow(centre);
    nudge.drop(centre);
    editor.reveal(node);
  });
  node.signal.addEventListener('abort', () => stop()?.cancel());
}
