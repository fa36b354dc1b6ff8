import { LEVELPLANE } from "../../../src";
import { levelingForm } from "../../../src/forms/leveling/land-leveling";
import { tabulate, work } from "../../functions/leveling/fields";
import { openForm } from "../../support/form";
import { under } from "./map";

test("a grid wider than the page lies beside the form, and its map runs over several sheets", async () => {
  const ground = tabulate(3, 20, (row, column) => 100 - 0.2 * column + ((row + column) % 3) / 10);
  const spec = levelingForm({ rows: 3, columns: 20, benches: 2, spacingFt: 50, ground }).build({ example: false });
  const form = await openForm(spec);
  expect(spec.names.ground.column).toBeGreaterThan(spec.print!.area.columns);
  expect(form.get("total_cut")).toBeCloseTo(work(ground, LEVELPLANE(ground, 50), 50).cut, 6);
  expect(under(form, spec, "Cut sheet, sheet 2 of 2", 2, 10)[1]).toEqual([1, ...ground[0].slice(11), ""]);
  form.close();
});

test("no page break of the largest form falls inside a sheet of its maps", () => {
  const spec = levelingForm({ rows: 60, columns: 60, benches: 4, spacingFt: 100 }).build({ example: false });
  const sheets = spec.conditionalFormats.map(({ area }) => area).filter(({ rows }) => rows > 1);
  const split = sheets.filter(({ row, rows }) => spec.print!.breakRows.some((at) => at > row - 3 && at < row + rows));
  expect([sheets.length > 16, split]).toEqual([true, []]);
});
