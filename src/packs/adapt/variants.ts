import { nearestName, quote, type ComponentContext, type SceneObjectElement } from '../../sdk/index.js';
import type { SetProps } from './set/component.js';
import type { VariantProps } from './variant/component.js';

type Props = Record<string, unknown>;

const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

export const isObject = (element: Element): element is SceneObjectElement => 'getProps' in element;

export const queryOf = ({ element, player }: ComponentContext): MediaQueryList =>
  (player.ownerDocument.defaultView ?? window).matchMedia(
    (element as unknown as VariantProps).media ?? 'all',
  );

function targetsOf({ element, getObject, player }: ComponentContext): SceneObjectElement[] {
  const { target = '' } = element as unknown as SetProps;
  const named = getObject(target.trim());
  try {
    const top = element.closest('scene-player') ?? player.shadowRoot!;
    return named ? [named] : [...top.querySelectorAll(target)].filter(isObject);
  } catch {
    return [];
  }
}

/** What the variants that apply give to each object and to the player. A later one wins. */
export function valuesOfVariants(members: ComponentContext[]): Map<Element, Props> {
  const values = new Map<Element, Props>();
  const give = (element: Element, props: Props): unknown =>
    values.set(element, { ...values.get(element), ...props });
  const applying = new Set<Element | null>();
  for (const context of members) {
    const { element, player, parentObject } = context;
    if (element.localName === 'scene-variant' && queryOf(context).matches) {
      const { width, height } = element as unknown as VariantProps;
      applying.add(element);
      give(player, { ...(width && { width }), ...(height && { height }) });
    } else if (element.localName === 'scene-set' && applying.has(parentObject))
      for (const target of targetsOf(context)) give(target, (element as unknown as SetProps).to ?? {});
  }
  return values;
}

/** The mistakes in a variant or a set, also while it does not apply. */
export function mistakesIn(
  context: ComponentContext,
): [code: 'bad-value' | 'missing-reference', message: string][] {
  const { element, parentObject } = context;
  const {
    media,
    target,
    to = {},
    language,
  } = element as unknown as VariantProps & SetProps & { language?: string };
  if (element.localName === 'scene-strings')
    return language || element.lang
      ? []
      : [['bad-value', 'It has no language. Give it lang="es", or the like.']];
  if (element.localName === 'scene-variant') {
    // A query that means something either holds or does not.
    const { matches } = matchMedia(`${media}, not ${/^\s*\(/.test(media ?? '') ? `(${media})` : media}`);
    const isKnown = !media || matches || /,|\b(not|only)\b/.test(media);
    return isKnown && /[(:]|^\s*(all|screen|print)?\s*$/.test(media ?? '')
      ? []
      : [['bad-value', `media=${quote(media)} is not a media query. Try "(max-width: 600px)".`]];
  }
  if (parentObject?.localName !== 'scene-variant')
    return [['bad-value', 'It does nothing. Put it in a <scene-variant>.']];
  const targets = targetsOf(context);
  if (!targets.length) return [['missing-reference', `target=${quote(target ?? '')} names no object.`]];
  const known = Object.keys(Object.getPrototypeOf(targets[0]) as object);
  return Object.keys(to)
    .filter(
      (key) =>
        key !== 'hidden' &&
        !targets.some((each) => Object.keys(Object.getPrototypeOf(each) as object).includes(camelCase(key))),
    )
    .map((key) => {
      const meant = nearestName(key, known);
      return [
        'bad-value',
        `${quote(target)} has no prop ${quote(key)}.${meant ? ` Did you mean "${meant}"?` : ''}`,
      ];
    });
}
