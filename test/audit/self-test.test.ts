import { selfTestSheet } from "../../src/audit/self-test";
import { FUNCTIONS } from "../../src/functions";
import { HWFRICTION } from "../../src/functions/pipe";
import { openForm } from "../support/form";

async function outcome(functions: typeof FUNCTIONS) {
  const sheet = await openForm(selfTestSheet(functions));
  const shown = ["passed", "failed", "check_self_test"].map(sheet.get);
  sheet.close();
  return shown;
}

test("every example of every function passes on the sheet", async () => {
  const total = FUNCTIONS.flatMap(({ examples }) => examples).length;
  expect(await outcome(FUNCTIONS)).toEqual([total, 0, `OK: all ${total} examples pass`]);
});

test("a wrong number, a wrong type, an error and an unknown function each fail", async () => {
  const { definition } = HWFRICTION;
  const examples = [
    { args: [1000, 8], gives: 14.02, within: 0.005 },
    { args: [1000, 8], gives: 14.04, within: 0.005 },
    { args: [0, 8], gives: "0" },
    { args: [-1, 8], gives: 0 },
  ];
  const functions = [
    { ...definition, examples },
    { ...definition, name: "NOSUCH", examples: examples.slice(0, 1) },
  ];
  expect(await outcome(functions)).toEqual([1, 4, "FAILS: 4 of 5 examples"]);
});
