// The markup in CodeMirror. It has no history of its own, and its text has plain line breaks whatever the file has.
import { autocompletion, completionKeymap } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { html, type TagSpec } from '@codemirror/lang-html';
import {
  HighlightStyle,
  bracketMatching,
  forceParsing,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { Annotation, EditorState, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  WidgetType,
  keymap,
  lineNumbers,
  type DecorationSet,
  type ViewUpdate,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { HELP } from '../../catalog/help.js';
import { definedPropsOf, isScope } from '../canvas/objects.js';
import type { Session } from '../session.js';
import { EMBEDDED, tagsIn } from '../source/parse.js';
import { patchBetween, type Patch, type Span } from '../source/patches.js';

/** The longest that a key may wait for the text before it to be parsed, in ms. */
const PARSE_TIME = 500;

const fromSession = Annotation.define<boolean>();
const setMarks = StateEffect.define<Span[]>();
const MARK = Decoration.mark({ class: 'chosen' });

const COLOURS = HighlightStyle.define([
  { tag: [tags.tagName, tags.keyword], color: 'var(--editor-accent-text)' },
  { tag: [tags.attributeName, tags.propertyName], color: 'light-dark(#8a4b00, #f5c07a)' },
  { tag: [tags.string, tags.number], color: 'light-dark(#0a6b46, #86e0b4)' },
  { tag: [tags.comment, tags.angleBracket], color: 'var(--editor-faint)' },
]);

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { changes, effects }) {
    const spans = effects.find((effect) => effect.is(setMarks))?.value;
    return spans
      ? Decoration.set(
          spans.filter(({ from, to }) => from < to).map(({ from, to }) => MARK.range(from, to)),
          true,
        )
      : before.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

class EmbeddedFile extends WidgetType {
  toDOM(): HTMLElement {
    return Object.assign(document.createElement('span'), { className: 'embedded', textContent: 'file' });
  }

  override eq(): boolean {
    return true;
  }
}

const FOLD = Decoration.replace({ widget: new EmbeddedFile() });
const foldsIn = ({ doc }: EditorState): DecorationSet =>
  Decoration.set(
    Array.from(doc.toString().matchAll(EMBEDDED), ({ 0: data, index }) =>
      FOLD.range(index, index + data.length),
    ),
  );

/** An embedded file shows as one word. */
const folds = StateField.define<DecorationSet>({
  create: foldsIn,
  update: (before, { docChanged, state }) => (docChanged ? foldsIn(state) : before),
  provide: (field) => [
    EditorView.decorations.from(field),
    EditorView.atomicRanges.of((view) => view.state.field(field)),
  ],
});

/** The kit's tags, and those of the page's own that the scene uses. */
function tagSpecs({ source }: Session): Record<string, TagSpec> {
  const names = [...Object.keys(HELP), ...tagsIn(source.root).map(({ name }) => name)].filter((name) =>
    name.startsWith('scene-'),
  );
  const specOf = (name: string): TagSpec => ({
    attrs: Object.fromEntries(
      [...definedPropsOf(name)].map(([attribute, { definition }]) => [attribute, definition.values ?? null]),
    ),
  });
  return Object.fromEntries([...new Set(names)].map((name) => [name, specOf(name)]));
}

export class SourceView {
  readonly node = Object.assign(document.createElement('div'), { className: 'source' });

  readonly #session: Session;
  readonly #view: EditorView;
  /** The session's text as the view last had it, and where it has what the view leaves out. A byte order mark counts as before the start. */
  #text = '';
  #omitted: number[] = [];
  #selection: Element[] = [];

  constructor(session: Session, root: ShadowRoot) {
    this.#session = session;
    const extensions = [
      ...[lineNumbers(), bracketMatching(), indentOnInput(), autocompletion({ icons: false }), marks, folds],
      ...[html({ extraTags: tagSpecs(session) }), syntaxHighlighting(COLOURS), EditorView.lineWrapping],
      keymap.of([...completionKeymap, ...searchKeymap, ...defaultKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': 'Source', tabindex: '0' }),
      EditorView.updateListener.of((update) => this.#onUpdate(update)),
      // Files are the editor's to take.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
    ];
    this.#view = new EditorView({ state: EditorState.create({ extensions }), parent: this.node, root });
    session.addEventListener('change', () => this.#followText());
  }

  /** Shows the session's text and its selection. */
  follow(): void {
    const [session, view] = [this.#session, this.#view];
    this.#followText();
    if (session.selection === this.#selection || session.mirror.source?.text !== this.#text) return;
    const isOther = session.selection[0] !== this.#selection[0];
    const spans = (this.#selection = session.selection).map((element) => {
      const { from, inside } = session.tagOf(element);
      return { from: this.#inView(from), to: this.#inView(inside.from) };
    });
    const moves = isOther && spans.length > 0 && !view.hasFocus;
    view.dispatch({
      effects: [
        setMarks.of(spans),
        ...(moves ? [EditorView.scrollIntoView(spans[0].from, { y: 'center' })] : []),
      ],
      selection: moves ? { anchor: spans[0].from } : undefined,
      annotations: fromSession.of(true),
    });
  }

  #followText(): void {
    const [{ text }, view] = [this.#session.document, this.#view];
    if (text === this.#text) return;
    this.#text = text;
    this.#omitted = Array.from(text.matchAll(/^\ufeff|\r\n/g), ({ 0: found, index }) =>
      found === '\r\n' ? index : -1,
    );
    const changes = patchBetween(
      view.state.doc.toString(),
      text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'),
    );
    if (changes.from === changes.to && !changes.insert) return;
    const selection = view.hasFocus ? { anchor: changes.from + changes.insert.length } : undefined;
    view.dispatch({ changes, selection, scrollIntoView: view.hasFocus, annotations: fromSession.of(true) });
  }

  #inView(place: number): number {
    return place - (this.#omitted.findLastIndex((at) => at < place) + 1);
  }

  #inText(place: number): number {
    return place + this.#omitted.findLastIndex((at, i) => at - i < place) + 1;
  }

  #onUpdate({ transactions, changes, docChanged, selectionSet, state }: ViewUpdate): void {
    const session = this.#session;
    if (transactions.some((each) => each.annotation(fromSession))) return;
    if (docChanged) {
      const [patches, lineBreak] = [[] as Patch[], /\r?\n/.exec(this.#text)?.[0] ?? '\n'];
      changes.iterChanges((from, to, _from, _to, text) =>
        patches.push({
          from: this.#inText(from),
          to: this.#inText(to),
          insert: text.sliceString(0, text.length, lineBreak),
        }),
      );
      session.type(patches);
      // A slow machine leaves the tree unfinished, and completion would then take the caret to be in an earlier tag.
      forceParsing(this.#view, this.#view.state.selection.main.head, PARSE_TIME);
    } else if (selectionSet) {
      const place = this.#inText(state.selection.main.head);
      const tag = tagsIn(session.source.root).findLast(
        ({ from, to, name }) => from <= place && place < to && name.startsWith('scene-'),
      );
      const element = tag && session.mirror.elementOf(tag);
      if (element && element.localName === 'scene-step') session.openStep(element);
      else session.select(element && !isScope(element) ? [element] : []);
    }
  }
}
