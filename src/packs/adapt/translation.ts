import { PLAYER_MESSAGES } from '../../sdk/internal.js';
import { type SceneObjectElement, type ScenePlayerElement } from '../../sdk/standalone.js';
import { URL_PROPS, WORD_PROPS } from './dictionary.js';

type Props = Record<string, unknown>;
type Translate = (text: string) => string;

/** Those of `a|b` may each have a translation of their own. */
function translateAnswers(text: string, translate: Translate): string {
  const whole = translate(text);
  if (whole !== text) return whole;
  const answers = text.split('|');
  const translated = answers.flatMap((answer) => (translate(answer) === answer ? [] : translate(answer)));
  return translated.length ? translated.join('|') : text;
}

/** The props of an object that have a translation. `given` are those that a variant gives it. */
export function translateObject(object: SceneObjectElement, given: Props, translate: Translate): Props {
  const source = { ...object.getProps({ authored: true }), ...given };
  // A target with no words shows its name.
  const isNamed =
    object.localName === 'scene-target' && !('x' in source || 'y' in source || object.firstElementChild);
  if (isNamed) source.text ??= source.name;
  const props: Props = {};
  for (const name of [...WORD_PROPS, ...URL_PROPS]) {
    const text = Array.isArray(source[name]) ? source[name].join('|') : source[name];
    if (typeof text !== 'string') continue;
    const translated =
      name === 'answer'
        ? translateAnswers(text, translate)
        : name === 'bank' && translate(text) === text
          ? text.split('|').map(translate).join('|')
          : translate(text);
    if (translated !== text) props[name] = translated;
  }
  return props;
}

/** The player's label and its own words. Call it while the player has none from here. */
export function translatePlayer({ label, messages }: ScenePlayerElement, translate: Translate): Props {
  const words = Object.entries({ ...PLAYER_MESSAGES, ...messages }).map(([key, text]) => [
    key,
    translate(text),
  ]);
  return { ...(label && { label: translate(label) }), messages: Object.fromEntries(words) as Props };
}
