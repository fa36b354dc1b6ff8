import { BadInput } from "../../errors";
import { figure } from "../../figure";
import { decodeLines } from "./decode";
import { findHeader, unitIn } from "./header";
import { findDecimal, toNumber } from "./numbers";
import { readPoints } from "./points";
import { isComment, SAMPLE_LINES, splitLines, type Table } from "./rows";
import { looksLikeGrid, readStakeGrid } from "./stake-grid";
import type { BadLine, Doubt, Reading, Survey, SurveyOptions, SurveyUnit } from "./survey";

const MOST_LINES_NAMED = 5;
/** A point's line has no more numbers than this: its number, three figures and a code. */
const MOST_POINT_FIELDS = 5;

export function describeBadLine({ line, reason }: BadLine): string {
  return `Line ${line}: ${reason}.`;
}

function describeBadLines(badLines: BadLine[]): string {
  const more = badLines.length - MOST_LINES_NAMED;
  const named = badLines.slice(0, MOST_LINES_NAMED).map(describeBadLine);
  return [...named, ...(more > 0 ? [`There are ${figure(more)} more bad lines.`] : [])].join(" ");
}

function checkReading({ data, badLines }: Reading, { skipBadLines }: SurveyOptions): void {
  const empty =
    data.layout === "points"
      ? data.points.length === 0
      : data.grid.every((cells) => cells.every((cell) => cell === null));
  if (empty) {
    const wanted =
      "The file holds no survey: it takes a point on each line (easting, northing, elevation), or a grid of elevations.";
    throw new BadInput(`${wanted} ${describeBadLines(badLines)}`.trim());
  }
  if (badLines.length > 0 && !skipBadLines) throw new BadInput(describeBadLines(badLines));
}

/** "Units: metres" in a title counts. "100 ft grid" does not: that is no unit of the figures. */
function unitInTitles({ otherLines }: Reading): SurveyUnit | undefined {
  const stated = otherLines.filter(({ text }) => /\bunits?\b|\bin (feet|met(er|re)s)\b/i.test(text));
  return unitIn(stated.map(({ text }) => text.replace(/\d+ ?(ft|m)\b/gi, "")).join(" "));
}

export function parseSurvey(bytes: Uint8Array, options: SurveyOptions): Survey {
  const { lines, encoding } = decodeLines(bytes);
  const { rows, separator } = splitLines(lines);
  const sample = rows.slice(0, SAMPLE_LINES).filter((row) => !isComment(row));
  const found = findDecimal(
    sample.flatMap(({ fields }) => fields.slice(0, SAMPLE_LINES)),
    separator,
  );
  const decimal = options.decimal ?? found.decimal;
  const table: Table = { rows, separator, number: (field) => (field ? toNumber(field, decimal) : undefined) };

  const header = options.layout === "grid" ? undefined : findHeader(table);
  const layout = options.layout ?? (!header && !options.order && looksLikeGrid(table) ? "grid" : "points");
  const reading = layout === "grid" ? readStakeGrid(table) : readPoints(table, header, options.order);
  checkReading(reading, options);

  const { data, otherLines, badLines } = reading;
  const unit = options.unit ?? reading.unit ?? unitInTitles(reading);
  const doubts: Doubt[] = [...reading.doubts];
  const doubt = (option: Doubt["option"], message: string): void => {
    if (options[option] === undefined) doubts.push({ option, message });
  };
  const numbers = sample.reduce(
    (most, { fields }) => Math.max(most, fields.filter((field) => table.number(field) !== undefined).length),
    0,
  );
  if (!header && !options.order && numbers >= 3 && (layout === "grid") === numbers <= MOST_POINT_FIELDS) {
    doubt(
      "layout",
      `Lines of ${numbers} numbers could be points or rows of a grid. They were taken as ${layout === "grid" ? "a grid" : "points"}.`,
    );
  }
  if (found.unclear) {
    doubt(
      "decimal",
      `The mark in ${found.unclear} could be for decimals or for thousands. It was read as ${figure(table.number(found.unclear) ?? 0)}.`,
    );
  }
  if (!unit) doubt("unit", "The file does not say whether it is in feet or metres.");
  return { ...data, unit, encoding, separator, decimal, doubts, badLines, otherLines };
}
