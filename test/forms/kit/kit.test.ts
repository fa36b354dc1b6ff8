import { check, defineForm, input, objection, reading, result, table, type Block } from "../../../src/forms/kit";
import { breakRows } from "../../../src/forms/kit/pagination";
import { openForm } from "../../support/form";

const formOf = (...blocks: Block[]) =>
  defineForm({ id: "trial", version: 1, title: "Trial", sheetName: "Trial", paper: "none", description: "", blocks });
const number = (name: string) => input({ name, label: name, range: [0, 100] });

test("a result waits for what it needs, but not for what is optional", async () => {
  const sheet = await openForm(
    formOf(
      number("size"),
      number("factor"),
      result({ name: "loss", label: "Loss", formula: "IRRIG.HWFRICTION(1000,{size},{factor?})" }),
    ),
  );
  expect(sheet.get("loss")).toBe("");
  await sheet.set({ size: 8 });
  expect(sheet.get("loss")).toBeCloseTo(14.02, 2);
});

test("a typed 0 overrides a reading", async () => {
  const sheet = await openForm(formOf(reading({ name: "loss", label: "Loss", range: [0, 9], formula: "5" })));
  await sheet.set({ loss_typed: 0 });
  expect(sheet.get("loss")).toBe(0);
});

test("no check passes while an entry is out of range or objected to, but one may fail", async () => {
  const sheet = await openForm(
    formOf(
      number("need"),
      objection("{need!}=13", "Not that."),
      result({ name: "spare", label: "Spare", formula: "50-{need}" }),
      check({ name: "spare", label: "Spare", passes: "{spare}>=0", says: "some." }),
    ),
  );
  const verdicts = [];
  for (const need of [5, -5, 13, 101]) {
    await sheet.set({ need });
    verdicts.push(String(sheet.get("check_spare")).split(":")[0]);
  }
  expect(verdicts).toEqual(["OK", "Not checked", "Not checked", "FAILS"]);
});

test("the line under the title counts the overrides in use, and names the row to mend", async () => {
  const loss = (name: string) => reading({ name, label: "Loss", range: [0, 9], formula: "5" });
  const sheet = await openForm(formOf(loss("first"), loss("second")));
  expect(sheet.get("form_status")).not.toContain("override");
  await sheet.set({ first_typed: 0, second_typed: 4 });
  expect(sheet.get("form_status")).toMatch(/override a result, and do not follow your edits: 2\.$/);
  await sheet.set({ second_typed: 10 });
  expect(sheet.get("form_status")).toMatch(/^MEND THIS: row 5: /);
});

test("text, which Excel ranks above every number, does not pass a check", async () => {
  const sheet = await openForm(
    formOf(number("width"), check({ name: "width", label: "Width", passes: "{width}>=8", says: "wide." })),
  );
  await sheet.set({ width: "narrow" });
  expect(sheet.get("check_width")).toMatch(/^CANNOT CHECK/);
});

test("a total waits for a half-filled row, in a table with one needed column too", async () => {
  const columns = [
    { name: "length", label: "Length", range: [0, 99] as const },
    { name: "remark", label: "Remark", optional: true },
  ];
  const sheet = await openForm(
    formOf(
      table({ title: "Rows", rows: 3, columns }),
      result({ name: "total", label: "Total", formula: "SUM({length})" }),
    ),
  );
  await sheet.set({ length: [5, 7] });
  expect(sheet.get("total")).toBe(12);
  await sheet.set({ remark: [null, null, "uphill"] });
  expect(sheet.get("total")).toBe("");
});

test.each<[string, Block[], RegExp]>([
  ["an unknown field", [result({ name: "twice", label: "", formula: "2*{flow}" })], /No field is named "flow"/],
  ["a repeated name", [number("flow"), number("flow")], /Two fields/],
  ["a name that reads as an address", [number("tdh2")], /Excel refuses/],
  [
    "a call in a merged cell",
    [result({ name: "vapor", label: "", span: 2, formula: "IRRIG.VAPORHEAD()" })],
    /merged cell/,
  ],
])("%s stops the form from being built", (_, blocks, message) => {
  expect(() => formOf(...blocks).build({ example: false })).toThrow(message);
});

test("a page breaks before a group that would straddle it, and within one that fits no page", () => {
  const heights = new Array(20).fill(10);
  expect(breakRows(heights, 100, [], [{ first: 8, last: 12 }])).toEqual([8, 18]);
  expect(breakRows(heights, 100, [], [{ first: 2, last: 19 }])).toEqual([10]);
});
