// What a lesson needs of `<scene-math>`, to set it among its own words.

/** Its lengths are multiples of the font size. */
export interface Formula {
  width: number;
  height: number;
  /** How much of its height is below the baseline. */
  depth: number;
  /** As one line of plain text, for where a name is needed. */
  spoken: string;
  toMathMl(): Element;
  /** Draws it from the corner, in the pen's fill colour. */
  paint(pen: CanvasRenderingContext2D): void;
}

export interface FormulaWrapper {
  readonly formula: Formula | undefined;
  /** Set by the lesson whose words it stands in. */
  host?: { changed(): void; node?: Element };
}
