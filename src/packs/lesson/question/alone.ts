import type { Container } from 'pixi.js';
import { isShown, transformBox, type Box } from '../../../sdk/index.js';
import { ASKING } from '../../../sdk/internal.js';
import { isPlaced, objectsIn } from '../objects.js';
import { arrange, size } from '../page/dom.js';
import { Figure, itemsOf } from '../page/figure.js';
import { matrixOf } from '../page/panel.js';
import { PHONE, Sheet, unitOf } from '../page/sheet.js';
import { TallStage } from '../page/tall-stage.js';
import { askingOf } from './asking.js';
import type { Question } from './question.js';
import { QuestionView } from './view.js';

/** In pixels: its margin, its least size, the widest that it gets by itself, and the player's row of buttons. */
const [MARGIN, LEAST, WIDEST, BUTTONS] = [12, { width: 300, height: 190 }, 640, 48];
/** A lesson's progress and buttons. */
const FOOTER = 78;

/** Shows a question that no lesson lays out, on a card of its own. */
export class AloneView {
  readonly view: QuestionView;
  readonly #question: Question;
  readonly #sheet: Sheet;
  readonly #frame: Container;
  readonly #figure: Figure;
  readonly #stopWatching: () => void;
  /** Whether the stage is taller for as long as its cue shows it. */
  #hasRoom = false;
  #isPlaced: boolean;
  #isBelow = false;
  #sideKey = '';

  /** `frame` holds a container to clip, which holds the question's. */
  constructor(question: Question, frame: Container) {
    [this.#question, this.#frame, this.#figure] = [question, frame, new Figure(question.context)];
    this.#sheet = new Sheet(question.context, frame, frame.children[0], () => this.#layOut());
    this.#sheet.flow.classList.add('boxed');
    this.view = new QuestionView(question, this.#sheet);
    this.#isPlaced = isPlaced(question.element);
    Object.assign(question.element, { [ASKING]: askingOf(this.view) });
    this.#stopWatching = question.context.onLayout(() => {
      if (!this.#hasRoom || isShown(frame)) return;
      this.#hasRoom = false;
      TallStage.of(question.context).follow(false);
    });
  }

  destroy(): void {
    this.#stopWatching();
    Reflect.deleteProperty(this.#question.element, ASKING);
    this.view.destroy();
    this.#sheet.destroy();
    for (const object of [this.#frame, this.view.container]) object.position.set(0, 0);
  }

  /** The room that it has, in its own units. On a phone it leaves its place if that is too near an edge. */
  #room(unit: number): Box {
    const { element, context } = this.#question;
    const { stageSize, stageView, player } = context;
    const stage = transformBox({ x: 0, y: 0, ...stageSize }, matrixOf(this.#frame.parent!).invert());
    const isPhone = stageSize.width * stageView.scale < PHONE;
    const margin = this.#isPlaced ? MARGIN * unit : 0;
    const right = stage.x + stage.width - margin;
    const bottom = stage.y + stage.height - ((player.controls as string[]).length ? BUTTONS * unit : margin);
    const top = this.#addedRoom();
    if (top !== undefined)
      return { x: stage.x, y: stage.y + top, width: stage.width, height: bottom - stage.y - top };
    if (context.parentObject?.localName === 'scene-cue' && !this.#isPlaced && !this.#figure.box) {
      const footer = element.closest('scene-lesson') ? (FOOTER * unit * stage.height) / stageSize.height : 0;
      return { ...stage, height: bottom - stage.y - footer };
    }
    const [x, y] = isPhone
      ? [
          Math.max(stage.x, Math.min(0, right - LEAST.width * unit)),
          Math.max(stage.y, Math.min(0, bottom - LEAST.height * unit)),
        ]
      : [0, 0];
    const free = this.#isPlaced && !this.#figure.box ? Math.min(right - x, WIDEST * unit) : right - x;
    const width = isPhone
      ? Math.min(right - x, Math.max(element.width ?? free, LEAST.width * unit))
      : (element.width ?? free);
    const height = element.height ?? Math.max(bottom - y, isPhone ? 0 : LEAST.height * unit);
    return { x, y, width: Math.max(width, 120 * unit), height };
  }

  /** On a phone, the only question of a wide stage gets room below the scene. Gives where that begins. */
  #addedRoom(): number | undefined {
    const { element, context } = this.#question;
    const others = objectsIn(element.parentElement!, context).filter(
      (other) => other !== element && other.visible,
    );
    this.#isBelow = false;
    const isInCue = context.parentObject?.localName === 'scene-cue' && !element.closest('scene-lesson');
    if (
      (context.parentObject && !isInCue) ||
      others.some(({ localName }) => /question|lesson/.test(localName))
    )
      return undefined;
    const stage = TallStage.of(context);
    stage.follow(true);
    this.#hasRoom = isInCue;
    this.#isBelow = stage.top !== undefined && !this.#figure.box;
    if (!this.#isBelow) return undefined;
    return isInCue || others.some((other) => context.getWrapper(other)!.object.visible) ? stage.top : 0;
  }

  /** A question inside an SVG keeps clear of that picture too. */
  #measure(): void {
    const { element, context } = this.#question;
    const svg = context.parentObject?.localName === 'scene-svg' ? [context.parentObject] : [];
    const around = svg.map((each) => ({
      element: each,
      offset: { x: -each.x - element.x, y: -each.y - element.y },
    }));
    this.#figure.measure([...around, ...itemsOf(this.view)]);
  }

  #layOut(): void {
    const [sheet, figure, { view }, unit] = [this.#sheet, this.#figure, this, unitOf(this.#question.context)];
    this.#measure();
    const room = this.#room(unit);
    const { x = 0, y = 0, width = 0, height = 0 } = figure.box ?? {};
    const whole = { width: Math.max(room.width, x + width - room.x + MARGIN * unit), height: room.height };
    if (sheet.resize(figure.box ? whole : room, unit, [room, view.measures, [x, y, width, height]]))
      this.#arrange(room);
    view.container.position.set(sheet.shift.x, sheet.shift.y - sheet.followScroll());
  }

  #arrange(room: Box): void {
    const [sheet, figure, { view }] = [this.#sheet, this.#figure, this];
    const { unit } = sheet;
    this.#isPlaced = isPlaced(this.#question.element);
    this.#frame.position.set(room.x, room.y);
    sheet.shift = { x: -room.x, y: -room.y, scale: 1 };
    sheet.dress();
    view.update();
    view.compose([], [view.feedback.note, view.feedback.actions]);
    arrange(sheet.flow, [view.node]);
    for (const card of view.cards) card.goHome();
    const key = JSON.stringify([
      room,
      unit,
      view.version,
      figure.box,
      sheet.node.className.includes('playful'),
    ]);
    if (key !== this.#sideKey) {
      figure.forget();
      this.#measure();
      const box = figure.box && sheet.fromFigure(figure.box);
      const inside = { width: room.width / unit, height: room.height / unit };
      sheet.chooseSide(
        inside,
        figure,
        view.cards.some((card) => card.isPlaced),
        this.#isPlaced && !this.#isBelow ? 0 : MARGIN,
      );
      size(sheet.content, { '--height': box ? box.y + box.height : 0 });
    }
    this.#sideKey = key;
    sheet.finish(true, true);
    sheet.readTiles(sheet.content);
    view.place();
  }
}
