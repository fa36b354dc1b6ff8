/** An ordinary formula goes round the engine's parser, and must give what it gives through it. */
import { ALL_IMPLEMENTED_FUNCTIONS_SET, AstTreeBuilder } from "@univerjs/engine-formula";
import fc from "fast-check";
import { openHeadless, type HeadlessWorkbook } from "../../src/engine/headless";
import { BLANK_SHEET } from "../../src/engine/snapshot";
import { toEdits } from "../support/cells";

const DATA = { A1: 3, A2: -7, A3: 0, A4: 0.25, B1: "8", B2: "x", B3: true, B4: "", C1: { error: "#N/A" }, C3: "X" };
const OTHER = { A1: 5, A2: 2, A3: 9, B1: 1, B2: "two", B3: 4 };
const names = [
  { name: "first", formula: "=Sheet1!$A$1" },
  { name: "list", formula: "='It''s two'!$A$1:$A$3" },
  { name: "twice", formula: "=Sheet1!$A$2*2" },
];
const EDITS = toEdits({ A1: "", A2: 4, B2: 2, C2: 6, C1: false });

/** Each formula has this much room to spill. */
const ROOM = { rows: 6, columns: 4 };
const placeOf = (index: number) => ({ row: 10 + index * ROOM.rows, column: 5 });

function ordinaryCount({ engine }: HeadlessWorkbook) {
  let count = 0;
  engine.injector.get(AstTreeBuilder).cacheService["_asts"].forEach(({ node }) => (count += node.ordinary ? 1 : 0));
  return count;
}

/** What the formulas give before and after an edit, and how many of them were ordinary. */
async function calculated(formulas: string[]) {
  const cells = [...toEdits(DATA), ...formulas.map((formula, index) => ({ ...placeOf(index), formula }))];
  const other = { ...BLANK_SHEET, name: "It's two", cells: toEdits(OTHER) };
  const workbook = await openHeadless({ sheets: [{ ...BLANK_SHEET, cells }, other], names });
  const areas = formulas.map((_, index) => ({ ...placeOf(index), ...ROOM }));
  const read = async () => (await workbook.read("Sheet1", areas)).map(({ values }) => JSON.stringify(values));
  const before = await read();
  await workbook.write("Sheet1", EDITS);
  const after = await read();
  const ordinary = ordinaryCount(workbook);
  workbook.close();
  return {
    results: formulas.map((_, index) => `${before[index]} ${after[index]}`.replace(/,?null|,\[[nul,]*\]/g, "")),
    ordinary,
  };
}

/** Only the engine's parser reads a `%`, so one in a branch that is not taken sends the whole formula there. */
async function expectAlike(formulas: string[], leastOrdinary: number) {
  const direct = await calculated(formulas.map((formula) => `=IF(TRUE,${formula},1)`));
  const parsed = await calculated(formulas.map((formula) => `=IF(TRUE,${formula},1%)`));
  const differences = formulas.flatMap((formula, index) =>
    direct.results[index] === parsed.results[index]
      ? []
      : `${formula}: ${direct.results[index]} | ${parsed.results[index]}`,
  );
  expect(differences).toEqual([]);
  expect(parsed.ordinary).toBe(0);
  expect(direct.ordinary).toBeGreaterThanOrEqual(leastOrdinary);
}

const LEAVES = [
  ..."A1 A2 $A$3 a4 B1 B2 B$3 B4 C1 C2 C3 Sheet1!A2 first twice list A1:A3 B3:A1 A1:C1 C2:C2".split(" "),
  ...["'It''s two'!B2", "'it''s TWO'!A1:B3", "2", "0", ".5", "1E+2", "1E200", '""', '"3"', '"x"', '"a""b"', '""""""'],
  ...["TRUE", "false", "#DIV/0!", "PI()", "{1,2}", "@INDEX(list,2)"],
];

test("seeded formulas on numbers, text, blanks, truth values and errors", async () => {
  const { formula } = fc.letrec<{ formula: string }>((tie) => {
    const part = tie("formula");
    const call = (names: string, count: number, arg = part) =>
      fc
        .tuple(fc.constantFrom(...names.split(" ")), fc.array(arg, { minLength: count, maxLength: count }))
        .map(([name, args]) => `${name}(${args.join(",")})`);
    const operator = fc.constantFrom(..."+ - * / ^ & = <> < <= > >=".split(" "), " + ");
    const operation = fc.tuple(part, operator, part).map((parts) => parts.join(""));
    return {
      formula: fc.oneof(
        { maxDepth: 3, depthSize: "large" },
        fc.constantFrom(...LEAVES),
        operation,
        operation,
        part.map((inner) => `(${inner})`),
        fc.tuple(fc.constantFrom("-", "--", "+", "-+", "- "), part).map((parts) => parts.join("")),
        call("ABS SQRT LN SUM COUNT ISBLANK ISTEXT N T LEN NOT ROWS SUMPRODUCT", 1),
        call("IF IFERROR IFNA MAX OR INDEX COUNTIF", 2),
        call(
          "IF CHOOSE SWITCH",
          3,
          fc.oneof({ weight: 9, arbitrary: part }, { weight: 1, arbitrary: fc.constant("") }),
        ),
      ),
    };
  });
  const formulas = fc.sample(formula, { seed: 15, numRuns: Number(process.env.FORMULAS ?? 1500) });
  await expectAlike(formulas, formulas.length);
});

test("every built-in function, on cells of this sheet and another", async () => {
  const lists = ["A1", "A1:A3", "list,A1", "B2,'It''s two'!B1,2", "A1,'It''s two'!A1:B3,2,", "'It''s two'!A1:B3,2,1"];
  const steady = [...ALL_IMPLEMENTED_FUNCTIONS_SET].map(String).filter((name) => !/^(RAND|NOW|TODAY|IMAGE)/.test(name));
  const formulas = steady.flatMap((name) => lists.map((list) => `${name}(${list})`));
  await expectAlike(formulas, 0.95 * formulas.length);
});
