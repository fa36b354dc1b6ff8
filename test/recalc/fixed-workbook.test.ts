/** The command line reads a workbook from plain data, which must read as the engine's does. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openHeadless } from "../../src/engine/headless";
import { FixedWorkbook } from "../../src/recalc/fixed-workbook";
import { freshResults } from "../../src/recalc/fresh-results";
import { openableBook } from "../../src/recalc/openable-book";
import { areSameResults, savedResults, toCalculate } from "../../src/recalc/results-of-book";
import type { WorkbookReader } from "../../src/sheet/workbook";
import { positionsIn } from "../../src/xlsx/cell-map";
import { rawBook, type RawCell } from "../support/xlsx";

const released = (name: string) => readFileSync(join(__dirname, "..", "fixtures", name));
const bookOf = (cells: Record<string, RawCell>) => openableBook(rawBook({ S: cells })).book;
const spilled = (rows: number, ref: string) => ({ A1: { f: `_xlfn.SEQUENCE(${rows})`, v: 1, ref }, A2: 2, A3: 3 });

async function everything(workbook: WorkbookReader) {
  const all = [];
  for (const { name, used } of await workbook.sheets()) {
    const spills = await workbook.spills(name, used ? [...positionsIn(used)] : []);
    const blocks = await workbook.read(name.toUpperCase(), used ? [used] : []);
    all.push({ name, used, names: await workbook.names(name), blocks, spills: JSON.stringify(spills) });
  }
  return all;
}

test.each([
  ["a job", released("release-2/pipeline-job.xlsx")],
  ["a form of release 1 with former names", released("release-1/pipeline-profile.xlsx")],
  ["a spill that has shrunk", rawBook({ S: spilled(2, "A1:A3"), Empty: {} })],
  ["a spill that is blocked", rawBook({ S: { ...spilled(5, "A1:A3"), A4: "x", B1: { f: "MYMACRO()", v: 7 } } })],
])("%s", async (_, bytes) => {
  const { book } = openableBook(bytes);
  const live = await openHeadless(book);
  expect(await everything(new FixedWorkbook(book, await freshResults(toCalculate(book))))).toEqual(
    await everything(live),
  );
  live.close();
});

test.each([
  ["right", { A1: { f: "1/3", v: 0.333333333333333 }, B1: { f: '"a"', v: "a" }, C1: { f: "NA()", v: "#N/A" } }, true],
  ["a right spill", spilled(3, "A1:A3"), true],
  ["stale in the ninth digit", { A1: { f: "1/3", v: 0.33333333 } }, false],
  ["text for a number", { A1: { f: "1+1", v: "2" } }, false],
  ["another error", { A1: { f: "NA()", v: "#REF!" } }, false],
  ["missing", { A1: '=""' }, false],
  ["stale in a spilled cell", { ...spilled(3, "A1:A3"), A3: 4 }, false],
  ["a spill that is too long", spilled(2, "A1:A3"), false],
  ["a spill that is too short", spilled(4, "A1:A3"), false],
])("saved results that are %s", async (_, cells, areRight) => {
  const book = bookOf(cells);
  expect(areSameResults(savedResults(book), await freshResults(book))).toBe(areRight);
});

test("a saved spill that no longer comes makes no circle of the formulas round it", async () => {
  const book = bookOf({ A1: { f: "_xlfn.SEQUENCE(B1)", v: 1, ref: "A1:A3" }, A2: 2, A3: 3, B1: { f: "A3+2", v: 9 } });
  expect(await freshResults(book)).toEqual([[[[1], [2]], [[2]]]]);
});
