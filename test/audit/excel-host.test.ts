/** The Check view's work, through the real Office.js on the strict test host. The other files here use the embedded sheet. */
import { checkWorkbook } from "../../src/audit/check-workbook";
import { applyMends, reversed } from "../../src/audit/mend";
import { placeName } from "../../src/audit/place";
import { copyForReview } from "../../src/audit/review-copy";
import { toEdits } from "../support/cells";
import { openExcel } from "../support/excel/in-node";
import { readAt } from "./sheet";

let excel: Awaited<ReturnType<typeof openExcel>>;
beforeEach(async () => {
  excel = await openExcel({ platform: "desktop" });
});
afterEach(() => excel.close());

test("finds, mends and restores calls", async () => {
  const { workbook } = excel;
  const cells = { A1: "=_xldudf_IRRIG_HWFRICTION(1000,8)", A2: "=IRRIG.HWFRICTION(-1,8)", A3: "=IRRIG.HWFLOW(A2,8)" };
  await workbook.write("Sheet1", toEdits(cells));
  const { broken, causes, inherited } = await checkWorkbook(workbook);
  expect([broken, causes, inherited].map((list) => list.map(placeName))).toEqual([
    ["Sheet1!A1"],
    ["Sheet1!A2"],
    ["Sheet1!A3"],
  ]);
  const { done } = await applyMends(workbook, broken);
  expect((await readAt(workbook, "Sheet1", "A1")).values).toEqual([expect.closeTo(14.02, 2)]);
  await applyMends(workbook, reversed(done));
  expect((await readAt(workbook, "Sheet1", "A1")).formulas).toEqual([cells.A1]);
});

test("a review copy holds a spill's values, and no call", async () => {
  const { workbook } = excel;
  await workbook.write("Sheet1", toEdits({ A1: "=IRRIG.PRESSURERANGE(16,24)", B4: "=B2-B1" }));
  const { sheet } = await copyForReview(workbook, "Sheet1");
  expect(await readAt(workbook, sheet, "B1:B4")).toEqual({
    values: [17, 23, 6, 6],
    formulas: [null, null, null, "=B2-B1"],
  });
  expect((await checkWorkbook(workbook)).callCells).toBe(1);
});
