import { areaAddress, cellAddress, cellArea, type Position } from "../../sheet/address";
import { STATUS_NAME, TROUBLE, UNMET, VERDICT } from "../../sheet/conventions";
import type { Block, Page } from "./page";
import { COLOURS, STYLES } from "./styles";
import { expand, outsideStrings, quoted } from "./template";
import { linesHeightPx } from "./text-size";

const ALL_WELL = "Type in the shaded cells. The rest is computed, and stays blank until it has what it needs.";
const UNEXPLAINED = "a result is in error. Look for the first cell that shows one.";

/** The working that is true while any entry is refused. */
export const ENTRY_REFUSED = "entry_refused";

/** An expression that gives the sentence where the condition holds. */
export function sayIf(condition: string, sentence: string): string {
  return `IF(${condition},${quoted(`${sentence} `)},"")`;
}

function explainCalls(expression: string): string[] {
  const bare = outsideStrings(expression);
  const calls = [...bare.matchAll(/IRRIG\.(\w+)\(/g)].map((call) => {
    const start = call.index + call[0].length;
    let end = start;
    for (let depth = 1; depth > 0; end += 1) {
      if (end === bare.length) throw new Error(`A bracket is not closed in ${expression}`);
      if (bare[end] === "(") depth += 1;
      if (bare[end] === ")") depth -= 1;
    }
    return `IRRIG.EXPLAIN("${call[1]}"${end - start > 1 ? "," : ""}${expression.slice(start, end)}`;
  });
  return [...new Set(calls)];
}

/** An expression that words the errors of our calls in `expression`, since Excel often hides their messages. */
export function explanation(failed: string, expression: string): string {
  const calls = explainCalls(expression);
  return calls.length === 0 ? "" : `IF(${failed},${calls.join("&")},"")`;
}

/** Asks for something to be mended while the template is true, and holds back every OK. It stands beside the next row. */
export function objection(template: string, sentence: string): Block {
  return (page) => page.refusal(page.row, () => sayIf(expand(page, template).expression, sentence));
}

function writeEntryRefused(page: Page): void {
  const cell = page.aside("An entry is refused", 1);
  const messages = [...page.refusingRows].map((row) => cellAddress({ row, column: page.columns }));
  page.put(cell, { formula: () => `IFERROR(${messages.join("&") || '""'}<>"",TRUE)` });
  page.define(ENTRY_REFUSED, { area: cellArea(cell) }, false);
}

/** Ends a formula with a reminder of the overrides in use, since one left from an earlier design looks like a result. */
function overridesInUse(page: Page): string {
  if (page.overrides.size === 0) return "";
  const count = `COUNTA(${[...page.overrides].map((name) => areaAddress(page.field(name).area)).join(",")})`;
  return `&IF(${count}>0," Typed figures that override a result, and do not follow your edits: "&${count}&".","")`;
}

/** Writes each row's messages beside the form, and the first of them in its status line. Call it last. */
export function writeMessages(page: Page, status: Position): void {
  const column = page.columns;
  for (const [row, expressions] of page.messages) {
    const formula = (): string =>
      expressions
        .map((write) => write())
        .filter(Boolean)
        .join("&") || '""';
    page.put({ row, column }, { formula, style: { colour: COLOURS.bad, align: "left" } });
  }
  writeEntryRefused(page);
  const body = { row: status.row + 1, rows: page.row - status.row };
  const messages = areaAddress({ ...body, column, columns: 1 });
  const printed = areaAddress({ ...body, column: 0, columns: page.columns });
  const anyError = `SUMPRODUCT(--ISERROR(${printed}))>0`;
  const match = `MATCH("?*",${messages},0)`;
  // ROWS, unlike ROW, never gives an array, which a merged cell could not hold.
  const above = areaAddress({ row: 0, column, rows: body.row, columns: 1 });
  const first = `"${TROUBLE}row "&(${match}+ROWS(${above}))&": "&INDEX(${messages},${match})`;
  const failures = `COUNTIF(${printed},"${VERDICT.fail}:*")`;
  const unmet = `IF(${failures}>0,"${UNMET}"&${failures}&". Look for ${VERDICT.fail} below.",${quoted(ALL_WELL)})`;
  const otherwise = `IF(${anyError},${quoted(TROUBLE + UNEXPLAINED)},${unmet}${overridesInUse(page)})`;
  page.put(
    { ...status, columns: page.columns },
    { formula: () => `IFERROR(${first},${otherwise})`, style: STYLES.note },
  );
  page.setHeight(status.row, linesHeightPx(2, STYLES.note));
  page.define(STATUS_NAME, { area: cellArea(status) });
  page.conditionalFormats.push({
    area: cellArea(status),
    formula: `=OR(${[TROUBLE, UNMET].map((start) => `LEFT(${cellAddress(status)},${start.length})="${start}"`).join(",")})`,
    style: STYLES.alarm,
  });
}
