import { FUNCTIONS } from "../../../src/functions";
import { searchFunctions } from "../../../src/taskpane/functions/search";

const found = (query: string) => searchFunctions(FUNCTIONS, query).map(({ name }) => name);

test("every function is the first result for its own name", () => {
  expect(FUNCTIONS.filter(({ name }) => found(name.toLowerCase())[0] !== name)).toEqual([]);
});

test("a pasted formula finds its function", () => {
  expect(found(" =IRRIG.HWFLOW(B3, 8)")[0]).toBe("HWFLOW");
});

test("every word must match, somewhere in the help", () => {
  expect(found("screen emitter")).toEqual(["FILTERMESH"]);
  expect(found("screen .*")).toEqual([]);
});
