import { BadInput } from "../../errors";
import { METRES_PER_FOOT } from "../../units/constants";
import { elevationFault } from "./elevation";
import { AXES, IN_DEGREES, type Columns, type Header } from "./header";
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
import { COLUMN_ORDERS, type BadLine, type ColumnOrder, type Doubt, type Reading, type SurveyPoint } from "./survey";

const FARTHEST_COORDINATE = 100_000_000;
/** Among elevations further than this from 0, a 0 is a point that was shot without one. */
const CLEAR_OF_ZERO = 20;

function columnsOf(order: ColumnOrder, from: number): Columns {
  return {
    easting: from + order.indexOf("E"),
    northing: from + order.indexOf("N"),
    elevation: from + order.indexOf("Z"),
  };
}

/** Four numbers, or a name and three, are taken as PNEZD, the commoner export; three as x, y, z. */
function guessOrder(sample: Row[], { number }: Table, from: number): ColumnOrder {
  const numeric = (column: number): number[] => sample.flatMap(({ fields }) => number(fields[from + column]) ?? []);
  const mostly = (column: number): boolean => numeric(column).length > sample.length / 2;
  const firsts = numeric(0);
  const named = !mostly(0) || (firsts.every(Number.isInteger) && new Set(firsts).size > 0.9 * firsts.length);
  return mostly(3) && named ? "PNEZ" : "ENZ";
}

/** The point on a line, or why there is none. */
function readPoint(row: Row, { number }: Table, columns: Columns, width: number): SurveyPoint | string {
  const { fields, line } = row;
  const point = { easting: 0, northing: 0, elevation: 0, line };
  for (const axis of AXES) {
    const field = fields[columns[axis]];
    const value = number(field);
    if (value === undefined)
      return field ? `the ${axis} is ${shown(field)}, which is not a number` : `it has no ${axis}`;
    if (Math.abs(value) > FARTHEST_COORDINATE) return `the ${axis} ${shown(field)} is too large`;
    point[axis] = value;
  }
  // A description may hold the separator. A number that holds it moves every figure after it into the wrong column.
  const afterFigures = Math.max(columns.easting, columns.northing, columns.elevation) + 1;
  if (filledWidth(row) > width && number(fields[afterFigures]) !== undefined) {
    return `it has ${filledWidth(row)} fields where ${width} are expected, so a number may be split in two`;
  }
  return elevationFault(point.elevation) ?? point;
}

function checkNotDegrees(points: SurveyPoint[]): void {
  const [first] = points;
  const close = (a: number, b: number): boolean => Math.abs(a) <= 180 && Math.abs(a - b) < 0.2;
  if (
    points.length > 2 &&
    points.every(({ easting, northing }) => close(easting, first.easting) && close(northing, first.northing))
  )
    throw new BadInput(IN_DEGREES);
}

/** A UTM easting has six digits, and a northing away from the equator seven. */
function looksSwapped({ easting, northing }: SurveyPoint): boolean {
  return easting > 2_600_000 && easting < 10_000_000 && northing > 160_000 && northing < 840_000;
}

function orderDoubts(points: SurveyPoint[], header: Header | undefined, order: ColumnOrder | undefined): Doubt[] {
  const swapped = points.length > 0 && looksSwapped(points[0]);
  if (header && !swapped) return [];
  const taken = header ? "The headings were followed." : `No heading names the columns. They were taken as ${order}.`;
  const utm = swapped ? " But if these are UTM coordinates, the northings and eastings have changed places." : "";
  return [{ option: "order", message: `${taken}${utm} The wrong order mirrors the map.` }];
}

/** What turns the elevations into the unit of the positions, where the headings give the two different units. */
function elevationScale(header: Header | undefined): number {
  const { easting, northing, elevation } = header?.units ?? {};
  if (easting && northing && easting !== northing)
    throw new BadInput("The headings give the eastings and the northings different units.");
  const across = easting ?? northing;
  return !across || !elevation || across === elevation ? 1 : across === "m" ? METRES_PER_FOOT : 1 / METRES_PER_FOOT;
}

export function readPoints(table: Table, header: Header | undefined, given: ColumnOrder | undefined): Reading {
  const start = header ? header.end : firstDataRow(table.rows);
  const rows = table.rows.slice(start).filter((row) => !isBlank(row));
  const body = rows.filter((row) => !isComment(row));
  const sample = body.slice(0, SAMPLE_LINES);
  // A sheet that was saved with empty columns at its left.
  let from = 0;
  while (sample.length > 0 && sample.every(({ fields }) => fields[from] === "")) from += 1;
  const guessed = header ? undefined : guessOrder(sample, table, from);
  const columns = header && !given ? header.columns : columnsOf(given ?? guessed ?? "ENZ", from);
  const order = COLUMN_ORDERS.find((each) => AXES.every((axis) => columnsOf(each, from)[axis] === columns[axis]));
  const width = header?.width ?? median(sample.map(filledWidth));

  const read = body.map((row) => readPoint(row, table, columns, width));
  const usual = median(read.flatMap((point) => (typeof point === "string" ? [] : point.elevation)));
  const scale = elevationScale(header);
  const points: SurveyPoint[] = [];
  const badLines: BadLine[] = [];
  read.forEach((point, index) => {
    if (typeof point === "string") badLines.push({ ...lineOf(body[index]), reason: point });
    else if (point.elevation === 0 && Math.abs(usual) > CLEAR_OF_ZERO)
      badLines.push({ ...lineOf(body[index]), reason: "its elevation is 0, far from the others" });
    else points.push(scale === 1 ? point : { ...point, elevation: point.elevation * scale });
  });
  checkNotDegrees(points);
  return {
    data: { layout: "points", points, order },
    otherLines: [...table.rows.slice(0, start).filter((row) => !isBlank(row)), ...rows.filter(isComment)].map(lineOf),
    badLines,
    doubts: given ? [] : orderDoubts(points, header, order),
    unit: header?.units.easting ?? header?.units.northing ?? header?.units.elevation,
  };
}
