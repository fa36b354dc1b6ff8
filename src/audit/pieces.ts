import type { Area } from "../sheet/address";
import type { Block, Workbook } from "../sheet/workbook";

/** Values and formulas together, this many cells stay well within the 5 MB that Excel on the web allows a request. */
export const CELLS_IN_A_PIECE = 20_000;

export function cellCount({ rows, columns }: Area): number {
  return rows * columns;
}

/** The area in bands of whole rows. No sheet is wider than a piece. */
export function* bands(area: Area): Generator<Area> {
  const height = Math.floor(CELLS_IN_A_PIECE / area.columns);
  for (let top = 0; top < area.rows; top += height) {
    yield { ...area, row: area.row + top, rows: Math.min(height, area.rows - top) };
  }
}

/** The smallest area that holds them all. */
export function boundingArea(areas: Area[]): Area {
  const row = Math.min(...areas.map((area) => area.row));
  const column = Math.min(...areas.map((area) => area.column));
  return {
    row,
    column,
    rows: Math.max(...areas.map((area) => area.row + area.rows)) - row,
    columns: Math.max(...areas.map((area) => area.column + area.columns)) - column,
  };
}

/** A whole area, read a band at a time. */
export async function readArea(workbook: Workbook, sheet: string, area: Area): Promise<Block> {
  const blocks: Block[] = [];
  for (const band of bands(area)) blocks.push(...(await workbook.read(sheet, [band])));
  return { values: blocks.flatMap(({ values }) => values), formulas: blocks.flatMap(({ formulas }) => formulas) };
}

/** The part of `rows` that `inner` covers, where `rows` hold `outer`. */
export function within<T>(rows: T[][], outer: Area, inner: Area): T[][] {
  const [top, left] = [inner.row - outer.row, inner.column - outer.column];
  return rows.slice(top, top + inner.rows).map((row) => row.slice(left, left + inner.columns));
}

const ITEMS_IN_A_BATCH = 1000;

/** Scattered cells, in runs short enough for one request. */
export function* batches<T>(items: T[]): Generator<T[]> {
  for (let first = 0; first < items.length; first += ITEMS_IN_A_BATCH)
    yield items.slice(first, first + ITEMS_IN_A_BATCH);
}
