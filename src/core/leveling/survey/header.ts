import { BadInput } from "../../errors";
import { filledWidth, SAMPLE_LINES, type Row, type Table } from "./rows";
import type { SurveyUnit } from "./survey";

export const AXES = ["easting", "northing", "elevation"] as const;
export type Axis = (typeof AXES)[number];

/** Which field of a line holds each figure, counted from 0. */
export type Columns = Record<Axis, number>;

export interface Header {
  /** The first of the table's rows that comes after it. */
  end: number;
  columns: Columns;
  width: number;
  units: Partial<Record<Axis, SurveyUnit>>;
}

/** The names that each column goes by, the surer ones first. */
const NAMES: Record<Axis, RegExp[]> = {
  easting: [/\beast(ings?)?\b/, /^(\w+ )?x( |$)/, /^e( |$)/],
  northing: [/\bnorth(ings?)?\b/, /^(\w+ )?y( |$)/, /^n( |$)/],
  elevation: [/\b(elev(ations?)?|ortho\w*)\b/, /^(\w+ )?z( |$)/, /^(el|rl|h|ht|height|level|alt|altitude)( |$)/],
};
const UNIT_WORDS: Record<SurveyUnit, RegExp> = {
  ft: /\b(ft|feet|foot|usft|ftus|sft|ift)\b/,
  m: /\b(m|met(er|re)s?|metric)\b/,
};

export const IN_DEGREES =
  "The positions are latitudes and longitudes. Export the survey in state-plane, UTM or local coordinates.";

/** Lower-case words: "Elev_(ft)" and "ElevFt" are both "elev ft". */
function words(text: string): string {
  return text
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** The unit that the text names, if it names just one. */
export function unitIn(text: string): SurveyUnit | undefined {
  const named = (["ft", "m"] as const).filter((unit) => UNIT_WORDS[unit].test(words(text)));
  return named.length === 1 ? named[0] : undefined;
}

/** Where spaces separate the columns, they also split "Point No." and "Northing (m)". */
function headings({ fields }: Row, { separator }: Table): string[] {
  if (separator !== "space") return fields;
  const joined: string[] = [];
  for (const field of fields[0] === "#" ? fields.slice(1) : fields) {
    if (joined.length > 0 && /^([([].*|.*[)\]]|no\.?|id|number|name|#|ft|m)$/i.test(field) && !/^\w+[([]/.test(field))
      joined[joined.length - 1] += ` ${field}`;
    else joined.push(field);
  }
  return joined;
}

function findColumn(names: string[], axis: Axis, { line }: Row): number {
  for (const pattern of NAMES[axis]) {
    const matches = names.flatMap((name, column) => (pattern.test(name) ? [column] : []));
    if (matches.length === 0) continue;
    const exact = matches.filter((column) => !names[column].includes(" "));
    if (matches.length === 1 || exact.length === 1) return exact[0] ?? matches[0];
    throw new BadInput(
      `Line ${line}: columns ${matches[0] + 1} and ${matches[1] + 1} could each be the ${axis}. Remove or rename one.`,
    );
  }
  return -1;
}

/** The last line before the figures that names all three columns. */
export function findHeader(table: Table): Header | undefined {
  let header: Header | undefined;
  let inDegrees = false;
  for (const [index, row] of table.rows.slice(0, SAMPLE_LINES).entries()) {
    const numbers = row.fields.filter((field) => table.number(field) !== undefined).length;
    if (numbers >= 3) break;
    const names = headings(row, table).map(words);
    inDegrees ||= [/^lat(itude)?\b/, /^(long?|lng|longitude)\b/].every((pattern) =>
      names.some((name) => pattern.test(name)),
    );
    if (numbers > 0 || !AXES.every((axis) => names.some((name) => NAMES[axis].some((pattern) => pattern.test(name)))))
      continue;
    const [easting, northing, elevation] = AXES.map((axis) => findColumn(names, axis, row));
    if (new Set([easting, northing, elevation]).size < AXES.length) continue;
    const columns = { easting, northing, elevation };
    const below = table.rows[index + 1]?.fields ?? [];
    const unitsRow = below.every((field) => words(field) === "" || (!/\d/.test(field) && unitIn(field))) ? below : [];
    const units = Object.fromEntries(
      AXES.map((axis) => [axis, unitIn(`${names[columns[axis]]} ${unitsRow[columns[axis]] ?? ""}`)]),
    );
    header = { end: index + (unitsRow.length > 0 ? 2 : 1), columns, width: filledWidth({ fields: names }), units };
  }
  if (!header && inDegrees) throw new BadInput(IN_DEGREES);
  return header;
}
