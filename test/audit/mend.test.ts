import { checkWorkbook } from "../../src/audit/check-workbook";
import { applyMends, reversed } from "../../src/audit/mend";
import { placeName } from "../../src/audit/place";
import { toEdits } from "../support/cells";
import { readAt, workbookWith } from "./sheet";

const BROKEN = { A1: "=_xldudf_IRRIG_HWFRICTION(1000,8)", A2: "=HWFRICTION(1000,8)*2" };

async function damaged() {
  const workbook = await workbookWith({ One: BROKEN, Two: BROKEN });
  return { workbook, broken: (await checkWorkbook(workbook)).broken };
}

test("mended calls compute, and undo puts back what was there", async () => {
  const { workbook, broken } = await damaged();
  const { done } = await applyMends(workbook, broken);
  expect((await readAt(workbook, "Two", "A1:A2")).values).toEqual([expect.closeTo(14.02, 2), expect.closeTo(28.04, 1)]);
  await applyMends(workbook, reversed(done));
  expect((await readAt(workbook, "Two", "A1:A2")).formulas).toEqual(Object.values(BROKEN));
});

test("a cell that was edited since the check is left alone", async () => {
  const { workbook, broken } = await damaged();
  await workbook.write("One", toEdits({ A1: 7 }));
  const { done, edited } = await applyMends(workbook, broken);
  expect([done.length, edited.map(placeName)]).toEqual([3, ["One!A1"]]);
  expect((await readAt(workbook, "One", "A1")).values).toEqual([7]);
});

test("a sheet that refuses does not stop the others, and its reason is kept", async () => {
  const { workbook, broken } = await damaged();
  jest.spyOn(workbook, "write").mockRejectedValueOnce(new Error("The sheet is protected."));
  const { done, refused, reasons } = await applyMends(workbook, broken);
  expect([refused.map(placeName), done.map(placeName), reasons]).toEqual([
    ["One!A1", "One!A2"],
    ["Two!A1", "Two!A2"],
    ["The sheet is protected."],
  ]);
});
