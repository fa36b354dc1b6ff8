import type { Definition, Example } from "../functions/cells/definition";
import { exampleFormula } from "../functions/formula-text";
import { areaAddress, cellAddress, cellArea, type Area } from "../sheet/address";
import { CHECK_NAME_PREFIX, VERDICT } from "../sheet/conventions";
import type { CellSpec, SheetSpec, Style } from "../sheet/spec";

/** An example with no tolerance of its own is exact to nine decimals. */
const EXACT = 1e-9;

const COLUMNS = [
  { header: "Function", widthPx: 170 },
  { header: "Verdict", widthPx: 60 },
  { header: "Result", widthPx: 140 },
  { header: "Expected", widthPx: 140 },
  { header: "Within", widthPx: 100 },
  { header: "Formula", widthPx: 380 },
];
const [NAME, MARK, RESULT, EXPECTED, WITHIN, FORMULA] = COLUMNS.keys();
const ROW = { title: 0, outcome: 1, passed: 2, failed: 3, headers: 5, first: 6 };

const BOLD: Style = { bold: true };
const FIGURE: Style = { align: "right", format: "#,##0.0########" };
const HEADER: Style = { bold: true, fill: "#E7ECF2", borders: { bottom: { weight: "thin", colour: "#808080" } } };

/** A longer formula would be clipped on paper. All of it is in the Result cell. */
const LONGEST_SHOWN = 56;

function exampleRow(definition: Definition, example: Example, row: number): CellSpec[] {
  const [result, expected, within] = [RESULT, EXPECTED, WITHIN].map((column) => cellAddress({ row, column }));
  const formula = exampleFormula(definition, example);
  const isText = typeof example.gives === "string";
  const [rightType, agrees] = isText
    ? [`ISTEXT(${result})`, `EXACT(${result},${expected})`]
    : [`ISNUMBER(${result})`, `ABS(${result}-${expected})<=${within}`];
  const shown = formula.length > LONGEST_SHOWN ? `${formula.slice(0, LONGEST_SHOWN)}…` : formula;
  return [
    { row, column: NAME, value: definition.name },
    { row, column: MARK, formula: `=IF(${rightType},IF(${agrees},"Pass","FAIL"),"FAIL")` },
    { row, column: RESULT, formula, style: FIGURE },
    { row, column: EXPECTED, value: example.gives, style: FIGURE },
    { row, column: WITHIN, value: isText ? null : (example.within ?? EXACT), style: FIGURE },
    { row, column: FORMULA, value: `  ${shown}` },
  ];
}

/** Whatever is not a pass counts as a failure, a call that never answers included. */
function heading(marks: Area): CellSpec[] {
  const [passed, failed] = [ROW.passed, ROW.failed].map((row) => cellAddress({ row, column: MARK }));
  const total = marks.rows;
  const outcome = `=IF(${failed}=0,"${VERDICT.pass}: all ${total} examples pass","${VERDICT.fail}: "&${failed}&" of ${total} examples")`;
  const count: Style = { align: "left" };
  return [
    { row: ROW.title, column: NAME, value: "Headgate self-test", style: { bold: true, sizePt: 14 } },
    { row: ROW.outcome, column: NAME, value: "Self-test", style: BOLD },
    { row: ROW.outcome, column: MARK, formula: outcome, style: BOLD },
    { row: ROW.passed, column: NAME, value: "Passed" },
    { row: ROW.passed, column: MARK, formula: `=COUNTIF(${areaAddress(marks)},"Pass")`, style: count },
    { row: ROW.failed, column: NAME, value: "Failed" },
    { row: ROW.failed, column: MARK, formula: `=${total}-${passed}`, style: count },
    ...COLUMNS.map(({ header }, column) => ({
      row: ROW.headers,
      column,
      value: column === FORMULA ? `  ${header}` : header,
      style: column >= RESULT && column <= WITHIN ? { ...HEADER, align: FIGURE.align } : HEADER,
    })),
  ];
}

/** A sheet that runs every function's examples in the spreadsheet at hand, and marks each against its known result. */
export function selfTestSheet(functions: readonly Definition[]): SheetSpec {
  const rows = functions
    .flatMap((definition) => definition.examples.map((example) => ({ definition, example })))
    .map(({ definition, example }, index) => exampleRow(definition, example, ROW.first + index));
  const marks = { row: ROW.first, column: MARK, rows: rows.length, columns: 1 };
  const outcome = cellArea({ row: ROW.outcome, column: MARK });
  const failing = { bold: true, colour: "#9C0006", fill: "#FFC7CE" };
  return {
    name: "Self-test",
    columnWidthsPx: COLUMNS.map(({ widthPx }) => widthPx),
    rowHeightsPx: { [ROW.title]: 30 },
    gridlines: true,
    cells: [...heading(marks), ...rows.flat()],
    merges: [{ ...outcome, columns: 3 }],
    names: {
      [`${CHECK_NAME_PREFIX}self_test`]: outcome,
      passed: { ...outcome, row: ROW.passed },
      failed: { ...outcome, row: ROW.failed },
    },
    validations: [],
    conditionalFormats: [
      { area: marks, formula: `=${cellAddress(marks)}<>"Pass"`, style: failing },
      { area: outcome, formula: `=${cellAddress({ row: ROW.failed, column: MARK })}>0`, style: failing },
    ],
    charts: [],
    print: {
      area: { row: 0, column: 0, rows: ROW.first + rows.length, columns: COLUMNS.length },
      orientation: "landscape",
      pagesWide: 1,
      breakRows: [],
      footer: "Headgate self-test",
    },
  };
}
