import type { ConnectDetail } from '../editing/changes.js';
import { letterOf } from '../editing/keys.js';
import { chooseTarget, type Target } from '../editing/targets.js';
import { ACCENT, type Handle } from '../entities/chrome.js';
import type { Entity } from '../entities/entity.js';
import { entities, isLink } from '../entities/lookup.js';
import { endOf, portOf, portsOf } from '../link/ends.js';
import { SIDES, type LinkEntity, type Side } from '../link/entity.js';
import { shapesOfLine } from '../link/line.js';
import type { NodeEntity } from '../node/entity.js';
import { routeBetween, type Route } from '../routing/plain.js';
import { withoutUnset } from '../values.js';

function isConnectKey(entity: Entity, event: KeyboardEvent): boolean {
  const { isBusy, settings } = entity.editor;
  const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey && event.sceneObject === entity.element;
  return letterOf(event) === 'c' && isPlain && !isBusy && !settings.readonly;
}

/** Asks the page, and then makes the edit. A link that is there already is not made twice. */
function offer(entity: Entity, ends: Omit<ConnectDetail, 'name'>, edit: () => boolean): void {
  const { editor, context } = entity;
  const joinsThem = ({ element }: LinkEntity): boolean =>
    (['from', 'to', 'fromPort', 'toPort'] as const).every(
      (key) => (Reflect.get(element, key) ?? null) === ends[key],
    );
  const exists = (): boolean => editor.entities().filter(isLink).some(joinsThem);
  const [from, to] = SIDES.map(
    (side) => entities.get(context.getObject(ends[side] ?? '') ?? ends)?.spokenName ?? ends[side] ?? '',
  );
  if (exists() || !context.emit('scene-connect', ends, { cancelable: true }) || !edit())
    return editor.say('notConnected');
  editor.whenFulfilled(exists, () => editor.say('connected', { from, to }));
}

function startLink(node: NodeEntity, event: PointerEvent | KeyboardEvent, port?: string): void {
  const { editor } = node;
  const route = (editor.settings.linkProps?.route ?? 'straight') as Route;
  chooseTarget(node, event, {
    except: node,
    show(end) {
      const style = { route, stroke: ACCENT, width: 2, startArrow: 'none', endArrow: 'arrow' };
      node.preview = end ? shapesOfLine(routeBetween(route, endOf(node, port, node.object), end), style) : [];
      node.showChrome();
    },
    take(target) {
      // Let go over the container that it is in, the link has been given up.
      if (
        !target.node ||
        (!target.port && event.type !== 'keydown' && node.membership.containers.includes(target.node))
      )
        return;
      const ends = {
        from: editor.nameOf(node),
        to: editor.nameOf(target.node),
        fromPort: port ?? null,
        toPort: target.port ?? null,
      };
      const props = withoutUnset({
        ...editor.settings.linkProps,
        from: ends.from,
        to: ends.to,
        'from-port': port,
        'to-port': target.port,
      });
      offer(node, { ...ends, link: null }, () =>
        editor.commit('connect', [
          { type: 'add', id: editor.newId('link'), kind: 'link', element: null, props },
        ]),
      );
    },
  });
}

/** A link is drawn out from a port, or begun with C. */
export function connect(node: NodeEntity): void {
  node.handleSources.push(() =>
    Object.keys(portsOf(node)).map((name): Handle => ({
      ...portOf(node, name)!,
      outward: portOf(node, name)!.direction,
      look: 'dot',
      cursor: 'crosshair',
      press: (event) => startLink(node, event, name),
    })),
  );
  node.on('keydown', (event) => isConnectKey(node, event) && startLink(node, event));
}

function moveEnd(link: LinkEntity, event: PointerEvent | KeyboardEvent, side: Side): void {
  const { editor, context, props } = link;
  const other = context.getObject(props[side === 'from' ? 'to' : 'from'] ?? '');
  const take = ({ node, port = undefined, end }: Target): void => {
    // Only an end that was free may be left free.
    if (!node) return void (props[side] || link.update({ [`${side}-point`]: end.centre }, 'move'));
    const name = editor.nameOf(node);
    if (name === props[side] && port === props[`${side}-port`]) return;
    const ends = {
      from: props.from ?? null,
      to: props.to ?? null,
      fromPort: props['from-port'] ?? null,
      toPort: props['to-port'] ?? null,
    };
    offer(link, { ...ends, [side]: name, [`${side}Port`]: port ?? null, link: link.element }, () =>
      link.update({ [side]: name, [`${side}-port`]: port ?? null }, 'connect'),
    );
  };
  chooseTarget(link, event, {
    except: entities.get(other ?? link),
    take,
    show(end) {
      link.held = { [side]: end };
      link.reroute();
    },
  });
}

/** A link's ends are dragged to other nodes. C moves its end, and Shift+C its start. */
export function bind(link: LinkEntity): void {
  link.handleSources.push(() =>
    (link.points.length && link.isSelected ? SIDES : []).map((side): Handle => ({
      ...link.points.at(side === 'from' ? 0 : -1)!,
      look: 'dot',
      cursor: 'move',
      press: (event) => moveEnd(link, event, side),
    })),
  );
  link.on(
    'keydown',
    (event) => isConnectKey(link, event) && moveEnd(link, event, event.shiftKey ? 'from' : 'to'),
  );
}
