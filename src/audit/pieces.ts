import { cellArea, type Area, type Position } from "../sheet/address";
import type { Value } from "../sheet/spec";
import type { Block, WorkbookReader } from "../sheet/workbook";

/** Values and formulas together, this many cells stay well within the 5 MB that Excel on the web allows a request. */
export const CELLS_IN_A_PIECE = 20_000;

/** A sheet whose used range is larger, most often through one stray cell far from the rest, is not read. */
export const MOST_CELLS_IN_A_SHEET = 10_000_000;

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
export async function readArea(workbook: WorkbookReader, sheet: string, area: Area): Promise<Block> {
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

export interface ScannedCell extends Position {
  value: Value;
  formula: string | null;
}

/** Visits each cell that is not blank, row by row, keeping one band in memory. `onBand` may throw to stop it. */
export async function scanArea(
  workbook: WorkbookReader,
  sheet: string,
  area: Area,
  visit: (cell: ScannedCell) => void,
  onBand?: (cells: number) => void,
): Promise<void> {
  for (const band of bands(area)) {
    const [{ values, formulas }] = await workbook.read(sheet, [band]);
    values.forEach((row, down) =>
      row.forEach((value, across) => {
        const formula = formulas[down][across];
        if (value !== null || formula) visit({ row: band.row + down, column: band.column + across, value, formula });
      }),
    );
    onBand?.(cellCount(band));
  }
}

/** The formulas of scattered cells. */
export async function readFormulas(
  workbook: WorkbookReader,
  sheet: string,
  cells: Position[],
): Promise<(string | null)[]> {
  const blocks: Block[] = [];
  for (const batch of batches(cells)) blocks.push(...(await workbook.read(sheet, batch.map(cellArea))));
  return blocks.map(({ formulas }) => formulas[0][0]);
}

/** The cells that each formula's result covers. */
export async function readSpills(workbook: WorkbookReader, sheet: string, anchors: Position[]): Promise<Area[]> {
  const areas: Area[] = [];
  for (const batch of batches(anchors)) areas.push(...(await workbook.spills(sheet, batch.map(positionOf))));
  return areas;
}

function positionOf({ row, column }: Position): Position {
  return { row, column };
}
