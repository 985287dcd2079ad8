// Cuts a file into layers: whole files of their own, each of which draws one run of the paint order.
import { graphicsIn } from './file.js';

const SVG = 'http://www.w3.org/2000/svg';
const XLINK = 'http://www.w3.org/1999/xlink';
const SHAPES = 'circle, ellipse, line, path, polygon, polyline, rect, text, tspan, use';

export interface Paints {
  fill?: string;
  stroke?: string;
}

export interface Cut {
  /** The nearest part that it is in, if any. */
  owner: Element | undefined;
  source: string;
}

/** In paint order: the layers, and each part where it begins. */
export type Cuts = (Cut | Element)[];

const hrefOf = (element: Element): string =>
  element.getAttribute('href') ?? element.getAttributeNS(XLINK, 'href') ?? '';

/** Gives a function that tells whether a shape has a fill, or a stroke, by the file's own styles. */
function paintTester(root: Element): (shape: Element, paint: string) => boolean {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    [...root.querySelectorAll('style')]
      .map((style) => style.textContent)
      .join('\n')
      .replace(/@import[^;]*;/g, ''),
  );
  const rules = [...sheet.cssRules].filter((rule) => rule instanceof CSSStyleRule);
  return (shape, paint) => {
    for (let level: Element | null = shape; level; level = level.parentElement) {
      const inline = new RegExp(`(?:^|;)\\s*${paint}\\s*:\\s*([^;]+)`).exec(
        level.getAttribute('style') ?? '',
      )?.[1];
      const rule = rules.findLast(
        ({ selectorText, style }) => style.getPropertyValue(paint) && level.matches(selectorText),
      );
      const value = (inline ?? rule?.style.getPropertyValue(paint) ?? level.getAttribute(paint))?.trim();
      if (value && value !== 'inherit') return value !== 'none';
    }
    return paint === 'fill';
  };
}

/** `parts` gives the colours, if any, for each element that is to be a part. */
export function cut(original: Element, parts: Map<Element, Paints>): Cuts {
  const root = original.cloneNode(true) as Element;
  const [originals, copies] = [original, root].map((each) => [...each.querySelectorAll('*')]);
  const partOf = new Map(
    originals.flatMap((element, i) => (parts.has(element) ? [[copies[i], element] as const] : [])),
  );
  const opened = new Set([root]);
  for (const part of partOf.keys())
    for (let level = part.parentElement; level; level = level.parentElement) opened.add(level);
  const serialize = (node: Node): string => new XMLSerializer().serializeToString(node);

  // A <use> of a group that is cut open must still show all of it.
  const spares = root.ownerDocument.createElementNS(SVG, 'defs');
  const uses = [...root.querySelectorAll('use')];
  for (const group of opened) {
    const users = group.id && group !== root ? uses.filter((use) => hrefOf(use) === `#${group.id}`) : [];
    const id = `whole-${group.id}`;
    for (const use of users) use.setAttribute('href', `#${id}`);
    if (users.length) spares.append(Object.assign(group.cloneNode(true), { id }));
  }
  if (spares.firstChild) root.append(spares);

  if ([...parts.values()].some(({ fill, stroke }) => fill ?? stroke)) {
    const hasPaint = paintTester(root);
    for (const part of partOf.keys())
      for (const shape of [part, ...part.querySelectorAll(SHAPES)].filter((each) => each.matches(SHAPES)))
        for (const paint of ['fill', 'stroke'])
          if (hasPaint(shape, paint)) shape.setAttribute(`data-has-${paint}`, '');
  }
  const referred = new Set(Array.from(serialize(root).matchAll(/#([^\s"')&;{,]+)/g), ([, id]) => id));

  /** The elements that are not cut open, each as a layer that draws it has it, and as any other. */
  const pieces: { shown: string; hidden: string }[] = [];
  const runs: ({ owner: Element | undefined; paints: Paints; from: number; to: number } | Element)[] = [];
  const mark = `cut-${Math.random()}`;
  const visit = (element: Element, outer: Element | undefined, outerPaints: Paints): void => {
    const part = partOf.get(element);
    const [owner, own] = [part ?? outer, part && parts.get(part)];
    const paints = { fill: own?.fill ?? outerPaints.fill, stroke: own?.stroke ?? outerPaints.stroke };
    if (part) runs.push(part);
    if (opened.has(element)) return graphicsIn(element).forEach((child) => visit(child, owner, paints));
    const last = runs.at(-1);
    if (last && 'owner' in last && last.owner === owner) last.to++;
    else runs.push({ owner, paints, from: pieces.length, to: pieces.length + 1 });
    const isNeeded =
      element.querySelector('style') ??
      [element, ...element.querySelectorAll('[id]')].some(({ id }) => referred.has(id));
    const shown = serialize(element);
    // In <defs> it is not drawn, but gradients, clips and <use> still find it.
    pieces.push({ shown, hidden: `<defs xmlns="${SVG}">${isNeeded ? shown : ''}</defs>` });
    element.replaceWith(root.ownerDocument.createComment(mark));
  };
  visit(root, undefined, {});
  root.append(root.ownerDocument.createComment(mark));
  const between = serialize(root).split(`<!--${mark}-->`);

  return runs.map((run) => {
    if (!('owner' in run)) return run;
    const rules = Object.entries(run.paints).map(([paint, color]) =>
      color ? `[data-has-${paint}]{${paint}:${color}!important}` : '',
    );
    const middle = pieces.map(
      ({ shown, hidden }, i) => between[i] + (i >= run.from && i < run.to ? shown : hidden),
    );
    const style = `<style xmlns="${SVG}">${rules.join('')}</style>`;
    return { owner: run.owner, source: middle.join('') + between.at(-2)! + style + between.at(-1)! };
  });
}
