/** Formulas that look filled down are parsed once. Each must still give its own result. */
import fc from "fast-check";
import { formulasOf } from "../../src/recalc/formulas";
import { recalculate } from "../../src/recalc/recalculate";
import { copier, shifted } from "../../src/xlsx/formula/references";
import { parseFormula, printFormula } from "../../src/xlsx/formula/tree";
import { readStoredBook } from "../../src/xlsx/read/stored-book";
import { TypedFormulas } from "../../src/xlsx/read/typed-formulas";
import { rawBook, savedIn, type RawCell } from "../support/xlsx";

const ROWS = Array.from({ length: 8 }, (_, index) => index + 1);
const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

test("formulas that differ only in a row or a $ keep their own cells", async () => {
  const end = fc.record({ fixed: fc.boolean(), step: fc.integer({ min: 0, max: 2 }) });
  const formula = fc.record({ ends: fc.tuple(end, end), sheet: fc.constantFrom("", "'Q1 A5'!"), range: fc.boolean() });
  // Drawn from three, so that most formulas repeat, with others between them.
  const column = fc.tuple(
    fc.tuple(formula, formula, formula),
    fc.array(fc.nat(2), { minLength: ROWS.length, maxLength: ROWS.length }),
  );
  const held = (sheet: string, row: number) => (sheet ? 3 : 2) ** row;
  const data = (sheet: string) =>
    Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`A${index + 1}`, held(sheet, index + 1)]));

  await fc.assert(
    fc.asyncProperty(column, async ([kinds, picks]) => {
      const cells: Record<string, RawCell> = data("");
      const expected = ROWS.map((row) => {
        const { ends, sheet, range } = kinds[picks[row - 1]];
        const rows = ends.map(({ fixed, step }) => (fixed ? 2 + 2 * step : row + step));
        const [first, second] = ends.map(({ fixed }, index) => `A${fixed ? "$" : ""}${rows[index]}`);
        cells[`C${row}`] = `=SUM(${sheet}${first}${range ? ":" : `,${sheet}`}${second})`;
        const [top, bottom] = [Math.min(...rows), Math.max(...rows)];
        const read = range ? Array.from({ length: bottom - top + 1 }, (_, index) => top + index) : rows;
        return sum(read.map((each) => held(sheet, each)));
      });
      const { bytes } = await recalculate(rawBook({ S: cells, "Q1 A5": data("other") }));
      expect(ROWS.map((row) => savedIn(bytes, `C${row}`))).toEqual(expected);
    }),
    { seed: 5, numRuns: 40 },
  );
});

test("the same formulas on two sheets read their own sheets", async () => {
  const sheet = (start: number) => ({ A1: start, A2: "=A1*2", A3: "=A2*2" });
  const { bytes } = await recalculate(rawBook({ S: sheet(1), T: sheet(5) }));
  expect([savedIn(bytes, "A3", 1), savedIn(bytes, "A3", 2)]).toEqual([4, 20]);
});

test("the rest are computed when the first keeps its saved value", async () => {
  const { bytes } = await recalculate(
    rawBook({ S: { A1: { f: "MYMACRO()", v: 1 }, A2: 2, A3: 3, B1: { f: "A1*2", v: 9 }, B2: "=A2*2", B3: "=A3*2" } }),
  );
  expect(["B1", "B2", "B3"].map((address) => savedIn(bytes, address))).toEqual([9, 4, 6]);
});

test("a circle through one of them is found, and no other is taken for one", async () => {
  const { bytes, report } = await recalculate(
    rawBook({ S: { A1: 1, A2: "=B2", A3: 3, B1: "=A1+1", B2: "=A2+1", B3: "=A3+1" } }),
  );
  expect(report.notComputed.map(({ cell, reason }) => `${cell} ${reason}`)).toEqual(["A2 circular", "B2 circular"]);
  expect([savedIn(bytes, "B1"), savedIn(bytes, "B3")]).toEqual([2, 4]);
});

test("they wait for a spill that they read", async () => {
  const { bytes } = await recalculate(
    rawBook({ S: { A1: "=C1*10", A2: "=C2*10", A3: "=C3*10", C1: { f: "_xlfn.SEQUENCE(3)", ref: "C1" } } }),
  );
  expect(["A1", "A2", "A3"].map((address) => savedIn(bytes, address))).toEqual([10, 20, 30]);
});

test("a fixed row is not taken for a filled one that names the next row", async () => {
  const { bytes } = await recalculate(rawBook({ S: { A1: 1, A2: 2, B1: "=A$1", B2: "=A2", C1: "=A1", C2: "=A$2" } }));
  expect([savedIn(bytes, "B2"), savedIn(bytes, "C2")]).toEqual([2, 2]);
});

test("a copy that is known without parsing is read as it would be alone in its column", () => {
  const formula = fc.constantFrom(
    ...["A1*2+$B$1", "SUM($A$1:A1)", "SUM(A1:A$5)", "SUM(A$5:A1,T!B2)", "INDEX(A:A,MATCH(B1,T!$A$1:$A$9,0))"],
    ...[
      "ROWS(A1:A$5)",
      "ROW(A1)",
      "SUM(OFFSET(A1:A$5,1,0))",
      'IF(A1="A1","B2",A2)',
      "A1:A3*2",
      "A1+MYMACRO(A2)",
      "A1048572",
      "SUM(A1048570:A1048573)",
    ],
  );
  // Each row holds one of two formulas, or nothing.
  const picks = fc.array(fc.constantFrom(0, 0, 0, 0, 1, 2), { minLength: 12, maxLength: 12 });
  const read = (cells: [string, string][]) => {
    const book = readStoredBook(rawBook({ S: Object.fromEntries(cells), T: { A1: 1 } }));
    return formulasOf(book, new TypedFormulas(book)).map(({ reads, text, ...rest }) => ({
      ...rest,
      text: text(),
      reads: new Set(reads.map((each) => JSON.stringify(each))),
    }));
  };
  fc.assert(
    fc.property(fc.tuple(formula, formula), picks, (kinds, picked) => {
      const cells = picked.flatMap((pick, row): [string, string][] =>
        pick === 2 ? [] : [[`D${row + 1}`, `=${printFormula(shifted(parseFormula(kinds[pick]), { row, column: 0 }))}`]],
      );
      expect(read(cells)).toEqual(cells.flatMap((cell) => read([cell])));
    }),
    { seed: 15, numRuns: 60 },
  );
});

test.each([
  ["A1+$B$2*C$3-$D4", "B3+$B$2*D$3-$D6"],
  ["SUM('Q1 A5'!A1:B2,A:A,1:1)&\"A1\"", "SUM('Q1 A5'!B3:C4,B:B,3:3)&\"A1\""],
  ["IF(LOG10(Z9),,PI())*(A1,{1,2})", "IF(LOG10(AA11),,PI())*(B3,{1,2})"],
])("%s, copied two down and one across, is %s", (formula, copy) => {
  expect(copier(parseFormula(formula))({ row: 2, column: 1 })).toBe(copy);
});
