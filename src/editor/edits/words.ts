// The words of an object as a person edits them: in the language that shows, and as plain text where they have no tags.
import { Refusal, type Session } from '../session.js';
import { setWords } from '../source/markup.js';
import { contentOf, hasContent, writeProps } from './props.js';
import { carryTranslations, sourceWordsOf, translationOf } from './translations.js';

export interface Words {
  text: string;
  isMarkup: boolean;
}

/** The prop that says what a question asks. Its content does, unless that is a passage. */
export const promptOf = (question: Element): string =>
  question.hasAttribute('prompt') ||
  question.matches('[ask=blanks i], [ask=mark i], [text]') ||
  !plainContentOf(question)
    ? 'prompt'
    : 'text';

const plainContentOf = ({ childNodes }: Element): string =>
  [...childNodes]
    .map((node) =>
      node instanceof Text ? node.data.replace(/[ \t\r\n]+/g, ' ') : node.nodeName === 'BR' ? '\n' : '',
    )
    .join('')
    .replace(/ *\n */g, '\n')
    .trim();

export function wordsOf(session: Session, element: Element, name: string): Words {
  const isContent = name === 'text' && hasContent(element);
  const content = isContent ? contentOf(session, element) : '';
  const isMarkup = /<(?!br\s*\/?>)[a-z]/i.test(content);
  const own = isMarkup ? content : isContent ? plainContentOf(element) : (element.getAttribute(name) ?? '');
  return {
    text: (session.language && translationOf(session, sourceWordsOf(session, element, name))) || own,
    isMarkup,
  };
}

export function writeWords(
  session: Session,
  element: Element,
  name: string,
  { text, isMarkup }: Words,
): void {
  session.edit(() => {
    const before = sourceWordsOf(session, element, name);
    if (session.language && !before)
      throw new Refusal(
        'There is nothing to translate here yet. Choose Original words, and write those first.',
      );
    if (isMarkup && !session.language)
      session.patch([setWords(session.source, session.tagOf(element), text)]);
    else writeProps(session, new Map([[element, { [name]: text || undefined }]]));
    carryTranslations(session, before, sourceWordsOf(session, element, name));
  });
}
