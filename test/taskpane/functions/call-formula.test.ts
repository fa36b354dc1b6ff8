import { HWFRICTION } from "../../../src/functions/pipe";
import { callFormula } from "../../../src/taskpane/functions/call-formula";

const call = (...entries: string[]) => callFormula(HWFRICTION.definition, entries);

test.each([
  [" 500 ", "500"],
  ["4 cfs", '"4 cfs"'],
  ["2,100", '"2,100"'],
  ["3:1", '"3:1"'],
  ['8"', '"8"""'],
  ['1),"<b>"', '"1),""<b>"""'],
  ["B3:B9", "B3:B9"],
  ["'Pit 2'!$B$3#", "'Pit 2'!$B$3#"],
  ["=B3*2", "B3*2"],
  ["{1;2}", "{1;2}"],
])("the entry %s is written %s", (entry, written) => {
  expect(call(entry, "8").formula).toBe(`=IRRIG.HWFRICTION(${written},8)`);
});

test("an optional argument keeps its place when a later one is given, and a required one is asked for", () => {
  expect(call("500", "", "", "250")).toEqual({
    formula: "=IRRIG.HWFRICTION(500,diameter,,250)",
    missing: ["diameter"],
  });
});
