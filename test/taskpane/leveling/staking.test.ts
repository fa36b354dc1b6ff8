import { readSurvey } from "../../../src";
import { fromFile } from "../../../src/taskpane/forms/leveling/sources";
import { stake } from "../../../src/taskpane/forms/leveling/staking";
import { tabulate } from "../../functions/leveling/fields";

const points = (rows: number[][]) => readSurvey(Buffer.from(`x,y,z\n${rows.join("\n")}`), { unit: "ft" });

test("the stakes across the bay of an L-shaped survey are counted, and left out on request", () => {
  const inField = (row: number, column: number) => row > 1 || column < 2;
  const survey = points(
    tabulate(4, 4, (row, column) => (inField(row, column) ? [[100 * column, -100 * row, 98]] : [])).flat(2),
  );
  expect(stake(survey, 100, true)).toMatchObject({ farStakes: 1, ground: { 1: { 2: 98 } } });
  expect(stake(survey, 100, false).ground).toEqual(
    tabulate(4, 4, (row, column) => (inField(row, column) ? 98 : undefined)),
  );
});

test("a survey too large for the form is refused with a spacing that does fit", () => {
  const survey = points([
    [0, 0, 98],
    [7000, 0, 98],
    [0, 900, 98],
  ]);
  expect(() => stake(survey, 100, true)).toThrow(/10 rows by 71 columns.*spacing of 119 ft/);
  expect(stake(survey, 119, true).ground[0]).toHaveLength(59);
});

test("a grid in metres becomes feet", () => {
  const survey = readSurvey(Buffer.from("30.48,30.6\n30.3,x"), { unit: "m", layout: "grid" });
  expect(stake(survey, 100, true).ground).toEqual([
    [100, 100.39],
    [99.41, undefined],
  ]);
});

test("a file over 20 MB is refused unread", async () => {
  await expect(fromFile({ name: "cloud.csv", size: 2 ** 31 } as File)).rejects.toThrow(/2,048 MB. The limit is 20 MB/);
});
