import type { Container } from 'pixi.js';
import { pixi, sceneEvent, type Accessibility, type Size } from '../../../sdk/index.js';
import { isPlaced, isText, objectsIn } from '../objects.js';
import { make } from '../page/dom.js';
import { Figure, itemsOf } from '../page/figure.js';
import { matrixOf, mounts } from '../page/panel.js';
import { Sheet, unitOf } from '../page/sheet.js';
import { channelsOf } from '../page/theme.js';
import type { Tile } from '../page/tile.js';
import { QuestionView } from '../question/view.js';
import { lessons, questions, steps } from '../registry.js';
import { speakerOf } from '../voice.js';
import type { Say } from '../words.js';
import { Column } from './column.js';
import { Footer } from './footer.js';
import { Intro, ending } from './intro.js';
import type { Lesson } from './lesson.js';

/** Lays out and draws the open step of a lesson. */
export class LessonView {
  /** In the lesson's units. */
  size: Size = { width: 0, height: 0 };

  readonly #lesson: Lesson;
  readonly #say: Say;
  readonly #object: Container;
  readonly #page = new pixi.Sprite({ texture: pixi.Texture.WHITE, eventMode: 'none' });
  /** What scrolls, beside the step's own objects. */
  readonly #scrolled = new pixi.Container();
  readonly #sheet: Sheet;
  readonly #footer: Footer;
  readonly #footerTile: Tile;
  readonly #intro: Intro;
  readonly #figure: Figure;
  readonly #column: Column;
  /** Holds the HTML of the step's inputs. */
  readonly #mount = make('div', 'mount');
  #views: QuestionView[] = [];
  #stageKey = '';
  #stopConfetti: (() => void) | undefined;

  /** `object` holds a container to clip, which holds the lesson's. */
  constructor(lesson: Lesson, object: Container) {
    const { context } = (this.#lesson = lesson);
    const [clipped] = object.children;
    [this.#object, this.#say] = [object, speakerOf(context)];
    object.addChildAt(this.#page, 0);
    clipped.addChild(this.#scrolled);
    const sheet = (this.#sheet = new Sheet(context, object, clipped, () => this.#layOut()));
    this.#footer = new Footer(
      this.#say,
      () => lesson.previous(),
      () => this.#onNext(),
    );
    sheet.node.append(this.#footer.node);
    sheet.content.prepend(this.#mount);
    this.#footerTile = sheet.addTile(this.#footer.node, object);
    this.#intro = new Intro(sheet, this.#scrolled);
    this.#figure = new Figure(context);
    this.#column = new Column(sheet, this.#figure, this.#intro.node);
    lesson.onChange = () => this.#remeasure();
    lesson.onMark = sheet.invalidate;
    lesson.onOpen = (isMove) => this.#open(isMove);
    context.onStyleChange(() => this.#remeasure());
    context.player.addEventListener('scene-language-change', () => this.#remeasure(), {
      signal: context.signal,
    });
  }

  get accessibility(): Accessibility {
    const height = this.#footerTile.box.height * this.#sheet.unit;
    const box = { x: 0, y: this.size.height - height, width: this.size.width, height };
    return {
      role: 'group',
      name: this.#say('lesson'),
      parts: [this.#footer.describe(box)],
    };
  }

  destroy(): void {
    this.#stopConfetti?.();
    this.#takeViews([]);
    this.#sheet.destroy();
  }

  #remeasure(): void {
    this.#stageKey = '';
    this.#sheet.invalidate();
  }

  #onNext(): void {
    const lesson = this.#lesson;
    const { player } = lesson.context;
    const undecided = this.#views.find(({ question }) => question.isDecision && !question.isAnswered);
    if (undecided) return undecided.remind();
    // An answer that was given must not go unmarked.
    for (const question of lesson.step?.questions ?? [])
      if (question.progress.response && !question.progress.phase) question.check();
    if (lesson.step) return lesson.goTo(lesson.route.after(lesson.name!));
    if (player.querySelectorAll('scene-lesson').length > 1) return lesson.startAgain();
    player.focus({ preventScroll: true });
    if (player.dispatchEvent(sceneEvent('scene-replay', { name: null }, true))) void player.reset();
  }

  #open(isMove: boolean): void {
    const [lesson, sheet, footer] = [this.#lesson, this.#sheet, this.#footer];
    const { step, context } = lesson;
    const { focused } = sheet;
    // Soon after the start, so that a lesson which has begun can end with no network.
    if (step) void ending.load().catch(() => undefined);
    else if (!ending.current) ending.use(context, () => lesson.step ?? this.#open(isMove));
    this.#stopConfetti?.();
    this.#remeasure();
    sheet.scroller.scrollTop = 0;
    // Before its tweens take its objects from their places.
    sheet.follow();
    if (!isMove) return;
    const texts = (step ? [...step.element.querySelectorAll('scene-text')] : []).filter(
      (text) => text.visible && !text.closest('scene-choice, scene-target'),
    );
    const prompts = step?.questions.map(({ prompt }) => prompt) ?? [];
    const words = [
      footer.stepWords,
      this.#intro.summary,
      ...texts.map((text) => text.getProps().text),
      ...prompts,
    ];
    context.player.announce(words.filter(Boolean).join('. '));
    // A step with nothing to do is passed with one key.
    const stays =
      step &&
      !step.questions.length &&
      focused?.isConnected &&
      !focused.hidden &&
      footer.node.contains(focused);
    if (focused && !stays) context.player.focus({ preventScroll: true });
    if (!step && lesson.result.isPassed)
      this.#stopConfetti = ending.current?.throwConfetti(context, this.#object, this.size, sheet.unit);
  }

  /** Gives these questions a view, and no others. */
  #takeViews(elements: Element[]): void {
    const wanted = elements.flatMap((element) => questions.get(element) ?? []);
    for (const view of this.#views) {
      const { question } = view;
      if (!wanted.includes(question) && question.lessonView === view)
        question.lessonView = void view.destroy();
    }
    const views = wanted.map((question) => (question.lessonView ??= new QuestionView(question, this.#sheet)));
    if (views.length !== this.#views.length || views.some((view, i) => view !== this.#views[i]))
      this.#remeasure();
    this.#views = views;
  }

  #layOut(): void {
    const { context, element, step } = this.#lesson;
    const [sheet, figure, column] = [this.#sheet, this.#figure, this.#column];
    const { stageSize } = context;
    const { x, y, width, height } = element;
    column.followStage(!context.parentObject && !x && !y && width === undefined && height === undefined);
    const unit = unitOf(context);
    this.size = {
      width: width ?? Math.max(0, stageSize.width - x),
      height: height ?? Math.max(0, stageSize.height - y),
    };
    const isThere = step && steps.get(step.element) === step;
    const objects = isThere ? objectsIn(step.element, context) : [];
    this.#takeViews(objects.filter(({ visible }) => visible));
    const stageKey = String([this.size.width, this.size.height, unit]);
    if (stageKey !== this.#stageKey) {
      this.#stageKey = stageKey;
      column.forget();
      figure.forget();
      for (const view of this.#views)
        view.offset = isPlaced(view.question.element) ? view.question.element.getPosition() : { x: 0, y: 0 };
    }
    const own = objects.filter((object) => !questions.has(object) && !column.stacking?.has(object));
    figure.measure([...own.map((object) => ({ element: object })), ...this.#views.flatMap(itemsOf)]);
    const measures = [
      [...figure.boxes.values()],
      column.stacking?.measures,
      this.#views.map((view) => view.measures),
    ];
    if (sheet.resize(this.size, unit, measures)) this.#arrange();

    const top = sheet.followScroll();
    this.#scrolled.y = -top;
    if (!isThere) return;
    const { shift } = sheet;
    step.container.updateTransform({
      x: shift.x,
      y: shift.y - top,
      scaleX: shift.scale,
      scaleY: shift.scale,
    });
    mounts.set(step.element, { node: this.#mount, matrix: () => matrixOf(this.#scrolled, sheet.unit) });
  }

  #arrange(): void {
    const [lesson, sheet, footer, figure, views] = [
      this.#lesson,
      this.#sheet,
      this.#footer,
      this.#figure,
      this.#views,
    ];
    const { context, step, element, trail } = lesson;
    sheet.dress();
    const path = lesson.route.straightPath(trail);
    const number = step ? path.indexOf(lesson.name!) + 1 : path.length + 1;
    const isReady = (step?.questions ?? []).every((question) =>
      question.isDecision ? question.isAnswered : question.isDone,
    );
    for (const view of views) view.update();
    footer.show(
      { number, count: path.length, canGoBack: trail.length > 1, isReady },
      sheet.node.dir === 'rtl',
    );
    const docked = views.length === 1 ? views[0] : undefined;
    if (docked) docked.onward = footer.next;
    const whole = sheet.node.offsetHeight;
    const wasApart = docked && !docked.feedback.note.hidden && sheet.flow.contains(docked.feedback.note);
    footer.dock(docked?.feedback, !wasApart);
    // Long feedback would leave no room for the question, so it scrolls with that.
    const takesNote = !wasApart && footer.node.offsetHeight < 0.55 * whole;
    footer.dock(docked?.feedback, takesNote);

    const room = { width: sheet.node.offsetWidth, height: whole - footer.restingHeight };
    this.#intro.show(lesson, this.#say, !views.length && !figure.boxes.size, room.height);
    const isOnPage = this.#paintPage();
    const tails = views.map(({ feedback }) =>
      !docked ? [feedback.note, feedback.actions] : takesNote ? [] : [feedback.note],
    );
    // Before, to take them out of the column, and after, when the figure has its scale.
    const goHome = (): void => views.forEach(({ cards }) => cards.forEach((card) => card.goHome()));
    goHome();
    this.#column.arrange(views, room, tails, isOnPage);
    goHome();
    if (sheet.shift.scale !== 1)
      this.#column.stacking?.spread([...sheet.flow.querySelectorAll<HTMLElement>('.placed:not(.spot)')]);

    const isInteractive = [...(step?.element.querySelectorAll('*') ?? [])].some((object) => {
      const { clickable, draggable } = object as { clickable?: boolean; draggable?: boolean };
      const access = (context.getWrapper(object) as { accessibility?: Accessibility } | undefined)
        ?.accessibility;
      return (
        !object.closest('scene-choice') && (clickable || draggable || access?.focusable || access?.parts)
      );
    });
    sheet.finish(isInteractive, Boolean(element.y || context.parentObject));
    sheet.readTiles(sheet.content);
    this.#footerTile.place(
      { x: 0, y: this.size.height - this.#footerTile.box.height * sheet.unit },
      sheet.unit,
    );
    this.#intro.place();
    for (const view of views) view.place();
    // The phone's keyboard may just have taken half of the room.
    if (sheet.focused?.matches('.field')) sheet.reveal([sheet.focused]);
    context.invalidate();
  }

  /** Paints its own background, unless the author has given one. False if that is more than a colour. */
  #paintPage(): boolean {
    const { context, element } = this.#lesson;
    const siblings = objectsIn(element.parentElement!, context);
    const behind = siblings
      .slice(0, siblings.indexOf(element))
      .filter((object) => !lessons.has(object) && context.getWrapper(object)!.box.width);
    const { content } = this.#sheet;
    content.style.color = 'var(--page)';
    const color = channelsOf(getComputedStyle(content).color);
    content.style.color = '';
    this.#page.visible = !behind.length && !channelsOf(context.stageView.background)[3];
    Object.assign(this.#page, {
      tint: (color[0] << 16) | (color[1] << 8) | color[2],
      alpha: color[3] / 255,
      ...this.size,
    });
    const hasOwnScenery = objectsIn(element, context).some(
      (object) => !steps.has(object) && this.#figure.isBackdrop(context.getWrapper(object)!.box),
    );
    return behind.every(isText) && !hasOwnScenery;
  }
}
