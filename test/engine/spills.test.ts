/** Spills that read, cross and block each other. After each edit, the sheet is worked out again from what it shows. */
import fc from "fast-check";
import { openHeadless } from "../../src/engine/headless";
import { BLANK_SHEET } from "../../src/engine/snapshot";
import { parseCell } from "../../src/sheet/address";
import type { Value } from "../../src/sheet/spec";
import { toEdits } from "../support/cells";

type NumberAt = (address: string) => number;
type Content = { typed: Value; gives: (at: NumberAt) => number[][] };

const SHEET = { row: 0, column: 0, rows: 8, columns: 8 };
const BLOCKED = { error: "#SPILL!" };
const down = (count: number, plus = 0) => Array.from({ length: count }, (_, index) => [index + 1 + plus]);

const address = fc.tuple(fc.constantFrom(..."ABCD"), fc.integer({ min: 1, max: 4 })).map((parts) => parts.join(""));
const content = fc.tuple(address, fc.integer({ min: 1, max: 4 }), fc.nat(6)).map(([cell, count, kind]) => {
  const read = `IFERROR(${cell}+0,0)`;
  const kinds: Content[] = [
    { typed: `=SEQUENCE(${count})`, gives: () => down(count) },
    { typed: `=SEQUENCE(1,${count},8)`, gives: () => [down(count, 7).flat()] },
    { typed: `=SEQUENCE(1+MOD(${read},3))`, gives: (at) => down(1 + (at(cell) % 3)) },
    { typed: `=SEQUENCE(2)+${read}`, gives: (at) => down(2, at(cell)) },
    { typed: `=${read}+1`, gives: (at) => [[at(cell) + 1]] },
    { typed: count, gives: () => [[count]] },
    { typed: null, gives: () => [] },
  ];
  return kinds[kind];
});
const entries = (minLength: number, maxLength: number) =>
  fc.array(fc.tuple(address, content), { minLength, maxLength });

function expectSound(contents: Map<string, Content>, shown: Value[][]) {
  const at: NumberAt = (cell) => Number(shown[parseCell(cell)!.row][parseCell(cell)!.column]) || 0;
  const expected: Value[][] = shown.map((line) => line.map(() => null));
  for (const [cell, { gives }] of contents) {
    const { row, column } = parseCell(cell)!;
    const cells = gives(at).flatMap((line, y) => line.map((value, x) => ({ y: row + y, x: column + x, value })));
    const isBlocked = typeof shown[row][column] === "object" && shown[row][column] !== null;
    if (isBlocked) expect(cells.slice(1).some(({ x, y }) => shown[y][x] !== null)).toBe(true);
    for (const { x, y, value } of isBlocked ? [{ y: row, x: column, value: BLOCKED }] : cells) {
      expect(expected[y][x]).toBeNull();
      expected[y][x] = value;
    }
  }
  expect(shown).toEqual(expected);
}

test("each spill is whole or else blocked by something, on opening and after edits", async () => {
  let judged = 0;
  for (const [first, edits] of fc.sample(fc.tuple(entries(2, 6), entries(3, 3)), { seed: 15, numRuns: 200 })) {
    const contents = new Map(first);
    const cells = toEdits(Object.fromEntries(first.map(([cell, { typed }]) => [cell, typed])));
    // A spill that decides its own size has no answer, and nor has a circle.
    const workbook = await openHeadless({ sheets: [{ ...BLANK_SHEET, cells }] }).catch(() => undefined);
    for (const [cell, entered] of workbook ? [...edits, edits[0]] : []) {
      const blocks = await workbook!.read("Sheet1", [SHEET]).catch(() => undefined);
      if (!blocks || workbook!.reader("Sheet1").unsettled().length > 0) break;
      expectSound(contents, blocks[0].values);
      judged += 1;
      contents.set(cell, entered);
      await workbook!.write("Sheet1", toEdits({ [cell]: entered.typed }));
    }
    workbook?.close();
  }
  expect(judged).toBeGreaterThan(500);
});
