// Types whose children come from something other than `children`.
import type { Point } from '../../engine/values/numbers.js';
import { checkLength, isMap, isTruthy, listOf, numberOf, own, textOf, type Data } from '../values.js';

const numbers = (data: Data, ...keys: string[]): number[] => keys.map((key) => numberOf(data[key]) ?? 0);

/** A flipbook's pages. Fillers are there only to make the count even. */
export function pagesOf(book: Data): Data[] {
  const pages = listOf(book.pages).filter(isMap);
  return pages.length % 2 ? pages.filter((page) => !isTruthy(page['back-cover-filler?'])) : pages;
}

function matrixShape(matrix: Data): { columns: number; cells: number; skipped: Set<number> } {
  const [width, height, dx, dy] = numbers(matrix, 'width', 'height', 'dx', 'dy');
  const [columns, rows] = [dx > 0 ? Math.ceil(width / dx) : 1, dy > 0 ? Math.ceil(height / dy) : 1].map(
    (count) => Math.max(0, count),
  );
  const pairs = listOf(matrix.skip).map((value) => numberOf(value) ?? -1);
  const isCell = (i: number): boolean =>
    i % 2 === 0 && pairs[i] >= 0 && pairs[i] < columns && pairs[i + 1] >= 0 && pairs[i + 1] < rows;
  const skipped = new Set(pairs.flatMap((column, i) => (isCell(i) ? pairs[i + 1] * columns + column : [])));
  return {
    columns,
    skipped,
    cells: Math.min(columns * rows - skipped.size, Math.max(0, numberOf(matrix.max) ?? Infinity)),
  };
}

export const matrixSize = (matrix: Data): number => matrixShape(matrix).cells;

export function matrixCells(matrix: Data): Point[] {
  const { columns, cells, skipped } = matrixShape(matrix);
  const [dx, dy] = numbers(matrix, 'dx', 'dy');
  const places: Point[] = [];
  for (let cell = 0; places.length < cells; cell++) {
    if (!skipped.has(cell)) places.push({ x: (cell % columns) * dx, y: Math.floor(cell / columns) * dy });
  }
  return places;
}

function propagateCells(box: Data, count: number): Point[] {
  const [width, height, cellWidth, cellHeight] = numbers(box, 'width', 'height', 'el-width', 'el-height');
  const across = Math.floor(width / cellWidth);
  let rows = 1;
  while (rows * across < count && rows < Math.min(count, Math.floor(height / cellHeight))) {
    if ((across * cellWidth) / (rows * cellHeight) < width / height) {
      rows = Math.max(1, rows - 1);
      break;
    }
    rows++;
  }
  const columns = Math.ceil(count / rows);
  return Array.from({ length: count }, (_, i) => {
    const row = Math.floor(i / columns);
    const indent = Math.floor((columns - Math.min(columns, count - row * columns)) / 2);
    return {
      x: (((i % columns) + indent + 0.5) * width) / columns - cellWidth / 2,
      y: ((row + 0.5) * height) / rows - cellHeight / 2,
    };
  });
}

function fillIn(value: unknown, item: unknown, cell: Point): unknown {
  if (typeof value === 'string')
    return value.replace(/\{([^{}]+)\}/g, (_, path: string) => textOf(path.split('.').reduce(own, item)));
  if (Array.isArray(value)) return value.map((each) => fillIn(each, item, cell));
  if (!isMap(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => {
      const axis = key === 'dx' ? 'x' : key === 'dy' ? 'y' : undefined;
      return axis ? [axis, cell[axis] + (numberOf(inner) ?? 0)] : [key, fillIn(inner, item, cell)];
    }),
  );
}

/** The objects of a `propagate` box for some items, and the names of those that it holds directly. */
export function propagate(box: Data, items: unknown[]): { objects: Data; children: string[] } {
  checkLength(items.length * listOf(box.el).length);
  const entries = propagateCells(box, items.length).flatMap((cell, i) =>
    listOf(fillIn(box.el, items[i], cell)).filter(isMap),
  );
  return {
    objects: Object.fromEntries(entries.map(({ name, data }) => [textOf(name), data])),
    children: entries
      .filter((entry) => entry['add-to-scene-objects'] !== false && entry['add-to-scene-objects?'] !== false)
      .map(({ name }) => textOf(name)),
  };
}
