import type { Size } from '../../../sdk/index.js';
import { onDemand } from '../../../sdk/internal.js';
import { isPlaced } from '../objects.js';
import { arrange, size } from '../page/dom.js';
import type { Figure } from '../page/figure.js';
import { PHONE, type Sheet } from '../page/sheet.js';
import type { QuestionView } from '../question/view.js';
import * as phoneModule from './phone.js';
import type { Stacking } from './stacking.js';

const phone = onDemand(phoneModule);

/** Places a step's words and questions: beside its figure, or on a phone stacked with it. */
export class Column {
  stacking: Stacking | undefined;

  readonly #sheet: Sheet;
  readonly #figure: Figure;
  readonly #intro: HTMLElement;
  #wantsPhone = false;
  /** What its place was chosen for. It keeps that while feedback comes and goes. */
  #key = '';

  constructor(sheet: Sheet, figure: Figure, intro: HTMLElement) {
    [this.#sheet, this.#figure, this.#intro] = [sheet, figure, intro];
  }

  /** With `mayResize`, the lesson fills the stage and may give that another height. */
  followStage(mayResize: boolean): void {
    const { context, invalidate } = this.#sheet;
    if (!this.#wantsPhone && (phone.current ?? context.stageSize.width * context.stageView.scale < PHONE)) {
      this.#wantsPhone = true;
      phone.use(context, ({ Stacking }) => ((this.stacking = new Stacking(context)), invalidate()));
    }
    phone.current?.TallStage.of(context).follow(mayResize);
  }

  forget(): void {
    this.#key = '';
    this.stacking?.undo();
  }

  /** `tails` follow each question's choices. `isOnPage` says that nothing but a colour lies behind the lesson. */
  arrange(views: QuestionView[], room: Size, tails: HTMLElement[][], isOnPage: boolean): void {
    const [sheet, figure] = [this.#sheet, this.#figure];
    const { stageSize, stageView } = sheet.context;
    const { x = 0, width = 0 } = figure.box ?? {};
    const isCut = x + width > room.width * sheet.unit + 1 && stageSize.height > stageSize.width;
    const isPhone = room.width * sheet.unit * stageView.scale < PHONE;
    const stacking = isPhone && (stageView.scale < 0.7 || isCut) ? this.stacking : undefined;
    const spotted = views.find(({ cards }) => cards.some((card) => card.isPlaced));
    const padding = room.width < 520 ? 14 : 24;
    const ink = getComputedStyle(sheet.node).color;
    figure.inkTexts(sheet.node.matches('.dark') && isOnPage ? ink : undefined);
    sheet.flow.classList.toggle('boxed', !isOnPage || (figure.hasBackdrop && !stacking));
    stacking?.plan(figure);
    const [before = [], picture = [], after = []] = stacking?.slots ?? [];
    views.forEach((view, i) => view.compose(view === spotted ? picture : [], tails[i]));
    arrange(sheet.flow, [
      this.#intro,
      ...before,
      ...(spotted ? [] : picture),
      ...after,
      ...views.map(({ node }) => node),
    ]);

    const key = JSON.stringify([
      room,
      figure.box,
      views.map(({ version }) => version),
      sheet.node.matches('.playful'),
      !stacking,
      this.#intro.hidden,
    ]);
    const isNew = key !== this.#key;
    this.#key = key;
    if (stacking)
      return stacking.layOut(
        sheet,
        room,
        { padding, isNew, isCrowded: views.length > 0 && !spotted },
        figure.hasBackdrop ? ink : undefined,
      );
    sheet.shift = { x: 0, y: 0, scale: 1 };
    const box = figure.box && sheet.fromFigure(figure.box);
    size(sheet.content, { '--height': box && box.y + box.height });
    const given = views.find(({ question }) => isPlaced(question.element));
    if (given && !isPhone) {
      const corner = sheet.fromFigure({
        ...given.offset,
        width: given.question.element.width ?? 0,
        height: 0,
      });
      sheet.putFlow(
        { ...corner, width: corner.width || Math.min(720, room.width - corner.x - padding) },
        padding / 2,
      );
    } else if (isNew) sheet.chooseSide(room, figure, spotted !== undefined, padding);
    sheet.lift();
  }
}
