/** A formula that is filled down is held once, and must give what it gives when typed into each cell. */
import fc from "fast-check";
import { openHeadless } from "../../src/engine/headless";
import { BLANK_SHEET } from "../../src/engine/snapshot";
import { PLACE_BLIND } from "../../src/recalc/fill-pattern";
import { shifted } from "../../src/xlsx/formula/references";
import { parseFormula, printFormula } from "../../src/xlsx/formula/tree";

const ROWS = 6;
const FILLED = { row: 2, column: 3, rows: ROWS, columns: 1 };
const DATA = [
  [3, 1, 4, 1, 5, 9, 2, 6, 5, 3],
  [2.5, -7, null, "8", 0, "x", true, 0.25, 8, 1],
].flatMap((values, column) => values.map((value, row) => ({ row, column, value })));
const names = [
  { name: "first", formula: "=Sheet1!$A$1" },
  { name: "beside", formula: "=Sheet1!$A1" },
];

/** D3:D8, with this formula in D3, or a wider `area` for what it spills. */
async function column(formula: string, fillPattern?: string, area = FILLED) {
  const copies = Array.from({ length: ROWS }, (_, down) => ({
    row: FILLED.row + down,
    column: FILLED.column,
    formula: `=${printFormula(shifted(parseFormula(formula), { row: down, column: 0 }))}`,
    fillPattern,
  }));
  const workbook = await openHeadless({ sheets: [{ ...BLANK_SHEET, cells: [...DATA, ...copies] }], names });
  const [{ values }] = await workbook.read("Sheet1", [area]);
  workbook.close();
  return values.flat();
}

test.each([
  ["=beside*first", [12, 3, 15, 27, 6, 18]],
  ["=SUM(MAP(A1:A2,LAMBDA(x,x*A3)))", [16, 5, 25, 54, 28, 66]],
  ["=D2+A3", [4, 5, 10, 19, 21, 27]],
  ["=D4+A3", [27, 23, 22, 17, 8, 6]],
  ["=SUM(D$1:D2)+1", [1, 2, 4, 8, 16, 32]],
  ["=SUM(D4:D$9)+1", [32, 16, 8, 4, 2, 1]],
])("%s", async (formula, values) => {
  expect(await column(formula, "one")).toEqual(values);
});

test.each([
  ...[...PLACE_BLIND].map((name) => {
    const args =
      { PI: "", IF: "B3,A3,A4", IFERROR: "1/B3,A3", POWER: "B3,A3", MOD: "B3,A3" }[name] ??
      (name.startsWith("ROUND") ? "B3/7,A3" : undefined);
    return `=${name}(${args ?? (/^(AND|AVERAGE|COUNT|MAX|MIN|OR|SUM)$/.test(name) ? "A3:B4" : "B3")})+A3`;
  }),
  '=-A3%^2&B3&(A3>=B$4)&"A3"',
  "=SUM(Sheet1!$A$1:A3)/Sheet1!A$2",
  "=SUM(A3:A$5)",
  "=SUM(A3:A5000)",
  "=SUM(A:A)+ROW()+ROW(A3)+ROWS(A$1:A3)",
  "=@A$1:A$10",
  "=@INDEX(A$1:B$10,A3,2)&@INDEX(A3:A9,2)",
  "=A3:B3*2",
  "=INDEX(A$1:B$10,A3,0)",
  "=A3:A4",
  "=IF(A3>4,A3:B3,A3)",
  "=SUM(A1:A4 A3:B9)",
  "=INDEX(A3:A5,2)",
  "=SUM(INDEX(A3:B5,0,1))",
  "=SUM(A3:INDEX(A3:A6,3))",
  "=OFFSET(A3,1,0)",
  "=SUM(OFFSET(A3,-1,0,3,1))",
  '=SUMIF(A1:A4,">2",B1)',
  '=SUMIF(A$1:A3,">2",B$1)+SUMIF(A$1:A3,">2",B$1:B$3)+SUMIF(A$1:A$3,">2",B3)+SUMIF(A$1:A3,">2",B$1:B3)',
  '=COUNTIF(A1:A4,">"&A3)',
  "=VLOOKUP(A3,A2:B6,2,FALSE)",
  "=XLOOKUP(A3,A2:A6,B2:B6)",
  "=MATCH(A4,A3:A9,0)",
  "=RANK(A3,A3:A6)",
  "=SUBTOTAL(9,A1:A3)",
  "=SUMPRODUCT(A1:A3,A2:A4)",
  "=ISFORMULA(D1)",
  "=LET(x,A3,y,x*A4,x+y)",
  "=LAMBDA(x,x*A3)(A4)",
  "=SUM(MAP(A1:A3,LAMBDA(x,x*A4)))",
  "=LET(scale,LAMBDA(x,x*A4),SUM(MAP(A1:A3,scale)))",
  "=REDUCE(0,A1:A3,LAMBDA(sum,x,sum+SUM(MAP(A2:A3,LAMBDA(y,x*y*A4)))))",
  "=SUM(BYROW(A1:A3,LAMBDA(x,SUM(x)*beside)))",
  '=INDIRECT("A1")+A3',
  "=INDEX(B$1:B$10,MATCH(A3,$A:$A,0))&INDEX(A3:A9,MATCH(A4,A3:A9,0))&VLOOKUP(A3,$A:$B,2,FALSE)",
  "=COUNTIF(A$1:A3,A3)+COUNTIFS(A$1:A3,A3,B$1:B3,B3)+SUMIFS(B$1:B3,A$1:A3,A3)+AVERAGEIFS(A$1:A3,A$1:A3,A3)",
  "=HLOOKUP(A3,A3:B4,2,FALSE)&INDEX(A:B,A3,2)&INDEX(Sheet1!A3:B4,1,2)",
  "=IRRIG.HWFRICTION(100*A3,8)",
])("%s gives what its copies give when typed", async (formula) => {
  const area = { ...FILLED, rows: ROWS + 1, columns: 2 };
  const typed = await column(formula, undefined, area);
  expect(typed.some((value) => typeof value !== "object")).toBe(true);
  expect(await column(formula, "one", area)).toEqual(typed);
});

test("seeded arithmetic on numbers, text, blanks, truth values and errors gives what its copies give when typed", async () => {
  const { sum } = fc.letrec<{ sum: string }>((tie) => ({
    sum: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom(
        "A3",
        "B3",
        "B1",
        "$B$4",
        "B$6",
        "Sheet1!A4",
        "D2",
        "2",
        "0.5",
        "0",
        "1E200",
        "PI()",
        '"3"',
        "-B3",
        "SUM(A3:B3)",
      ),
      ...[0, 1].map(() =>
        fc.tuple(tie("sum"), fc.constantFrom(..."+-*/^"), tie("sum")).map((parts) => `(${parts.join("")})`),
      ),
      fc
        .tuple(fc.constantFrom("ABS", "ACOS", "SQRT", "LN", "EXP", "SIN"), tie("sum"))
        .map(([name, arg]) => `${name}(${arg})`),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(sum, sum, async (left, right) => {
      const formula = `=${left}*${right}`;
      expect(await column(formula, "one")).toEqual(await column(formula));
    }),
    { seed: 15, numRuns: 120 },
  );
});

test("filled arithmetic follows an edit", async () => {
  const copies = [0, 1, 2].map((row) => ({ row, column: 3, formula: `=A${row + 1}*$B$1+1`, fillPattern: "one" }));
  const workbook = await openHeadless({ sheets: [{ ...BLANK_SHEET, cells: [...DATA, ...copies] }] });
  const read = async () => (await workbook.read("Sheet1", [{ ...FILLED, row: 0, rows: 3 }]))[0].values.flat();
  expect(await read()).toEqual([8.5, 3.5, 11]);
  await workbook.write("Sheet1", [
    { row: 0, column: 1, value: 10 },
    { row: 2, column: 0, value: 7 },
  ]);
  expect(await read()).toEqual([31, 11, 71]);
  workbook.close();
});
