import { elevationFault } from "./elevation";
import {
  filledWidth,
  firstDataRow,
  isBlank,
  isComment,
  lineOf,
  median,
  SAMPLE_LINES,
  shown,
  type Row,
  type Table,
} from "./rows";
import type { BadLine, Reading } from "./survey";

const NO_STAKE = /^[-–—x]?$/i;
/** On land that can be leveled, neighbouring stakes usually differ by less. Two coordinates of a point seldom do. */
const USUAL_STEP = 5;

/** The rows from the first figures to the last. */
function bodyOf(table: Table): Row[] {
  const rows = table.rows.filter((row) => !isComment(row));
  const isStakes = (row: Row): boolean =>
    !isBlank(row) && row.fields.every((field) => NO_STAKE.test(field) || table.number(field) !== undefined);
  let start = firstDataRow(rows);
  // The tip of a field has too few figures to tell it from a title, but it is as wide as the row below.
  while (
    start > 0 &&
    start < rows.length &&
    isStakes(rows[start - 1]) &&
    rows[start - 1].fields.length === rows[start].fields.length
  )
    start -= 1;
  let end = rows.length;
  while (end > start && isBlank(rows[end - 1])) end -= 1;
  return rows.slice(start, end);
}

function usualStep(pairs: (number | undefined)[][]): number {
  return median(pairs.flatMap(([a, b]) => (a !== undefined && b ? Math.abs(a - b) : [])));
}

/** Whether the figures run on from one column to the next, as elevations do. The first column may be labels. */
export function looksLikeGrid(table: Table): boolean {
  const sample = bodyOf(table).slice(0, SAMPLE_LINES);
  const width = Math.min(median(sample.map(({ fields }) => fields.length)), SAMPLE_LINES);
  const steps = Array.from({ length: width - 1 }, (_, column) =>
    usualStep(
      sample.map(({ fields }) => [table.number(fields[column]) || undefined, table.number(fields[column + 1])]),
    ),
  );
  const known = steps.slice(width > 3 ? 1 : 0).filter((step) => !Number.isNaN(step));
  return known.length > 0 && known.filter((step) => step >= USUAL_STEP).length <= known.length / 10;
}

/** Labels are letters, stations, or whole numbers that count on evenly and are unlike the elevations beside them. */
function areLabels(fields: string[], neighbours: string[], { number }: Table): boolean {
  const values = fields.map(number);
  if (fields.every((field, index) => values[index] === undefined && /^([a-z]|\d+ ?\+)/i.test(field)))
    return !fields.every((field) => NO_STAKE.test(field));
  const [first, second] = values;
  if (first === undefined || second === undefined || first === second || !values.every(Number.isInteger)) return false;
  const even = values.every((value, index) => value === first + index * (second - first));
  return even && usualStep(values.map((value, index) => [value, number(neighbours[index])])) >= USUAL_STEP;
}

export function readStakeGrid(table: Table): Reading {
  let body = bodyOf(table);
  const [top = [], next = []] = body.map((row) => row.fields.slice(0, filledWidth(row)));
  if (areLabels(top.slice(1), next.slice(1), table)) body = body.slice(1);
  const filled = body.filter((row) => !isBlank(row));
  const [firsts, seconds] = [0, 1].map((column) => filled.map(({ fields }) => fields[column] ?? ""));
  const from = areLabels(firsts, seconds, table) ? 1 : 0;
  const usualWidth = median(body.map(({ fields }) => fields.length));
  const width = body.reduce((most, row) => Math.max(most, Math.min(usualWidth, filledWidth(row))), 0);

  const badLines: BadLine[] = [];
  const grid = body.map((row) => {
    const uneven = row.fields.length < width || filledWidth(row) > usualWidth;
    let reason = uneven
      ? `it has ${row.fields.length} fields where most lines have ${usualWidth}. Mark each missing stake with x`
      : undefined;
    const cells = Array.from({ length: width - from }, (_, index) => {
      // Which stake an uneven line lacks, or has too many, cannot be told.
      if (uneven) return null;
      const field = row.fields[from + index];
      const elevation = table.number(field);
      if (elevation === 0 || NO_STAKE.test(field)) return null;
      const fault =
        elevation === undefined
          ? `field ${from + index + 1} is ${shown(field)}, which is not a number`
          : elevationFault(elevation);
      reason ??= fault;
      return fault ? null : (elevation ?? null);
    });
    if (reason) badLines.push({ ...lineOf(row), reason });
    return cells;
  });
  const inGrid = new Set(body);
  const otherLines = table.rows.filter((row) => !inGrid.has(row) && !isBlank(row)).map(lineOf);
  return { data: { layout: "grid", grid }, otherLines, badLines, doubts: [] };
}
