import { numfmt } from "@univerjs/core";
import { FORMS } from "../../src/forms";
import type { DeclaredField } from "../../src/forms/kit";
import { COLOURS } from "../../src/forms/kit/styles";
import { textWidthPx } from "../../src/forms/kit/text-size";
import { cellAddress, cellArea, contains } from "../../src/sheet/address";
import { CHECK_NAME_PREFIX, FORM_MARK_NAME, STATUS_NAME, TROUBLE } from "../../src/sheet/conventions";
import type { SheetSpec } from "../../src/sheet/spec";
import type { Edit } from "../../src/sheet/workbook";
import { openForm, type OpenForm } from "../support/form";

const passedChecks = (sheet: OpenForm) =>
  sheet.names.filter(
    (name) => name.startsWith(CHECK_NAME_PREFIX) && sheet.list(name).some((text) => String(text).startsWith("OK")),
  );

/** The named inputs that the example fills in, each with its rule. */
function filledInputs(spec: SheetSpec) {
  return Object.entries(spec.names).flatMap(([name, area]) => {
    const rule = spec.validations.find((each) => contains(each.area, area))?.rule;
    const filled = spec.cells.find((cell) => contains(area, cell) && cell.value != null && !cell.formula);
    return rule && filled
      ? [{ name, rule, cell: { row: filled.row, column: filled.column }, value: filled.value! }]
      : [];
  });
}

describe.each(FORMS.map((form) => [form.id, form] as const))("%s", (_, form) => {
  const spec = form.build({ example: true });
  let sheet: OpenForm;
  beforeAll(async () => {
    sheet = await openForm(spec);
  });
  afterAll(() => sheet.close());

  test("a sketch puts its inputs where the whole layout does", () => {
    const sizes = Object.fromEntries(Object.entries(form.sizes).map(([key, { least }]) => [key, least]));
    const places = (fields: DeclaredField[]) => fields.map(({ name, area }) => [name, area]);
    const inputs = form.declare({ example: false, sizes }).fields.filter(({ role }) => role === "input");
    expect(places(form.inputs(sizes))).toEqual(places(inputs));
  });

  /** Puts `spoiled` in each input in turn. One write mends the last and spoils the next, which halves the calculations. */
  async function withEach(
    inputs: ReturnType<typeof filledInputs>,
    spoiled: string | null,
    look: (name: string) => void,
  ) {
    let mend: Edit[] = [];
    try {
      for (const { name, cell, value } of inputs) {
        const edits = [...mend, { ...cell, value: spoiled }];
        mend = [{ ...cell, value }];
        await sheet.workbook.write(sheet.sheet, edits);
        await sheet.workbook.engine.calculation.settled();
        look(name);
      }
    } finally {
      await sheet.workbook.write(sheet.sheet, mend);
      await sheet.workbook.engine.calculation.settled();
    }
  }

  test("the blank form shows no error, no OK and nothing to mend", async () => {
    const blank = await openForm(form);
    expect([blank.errors(), passedChecks(blank)]).toEqual([[], []]);
    expect(blank.get(STATUS_NAME)).toMatch(/^(NOT FULLY CHECKED: .*)?Type in the shaded cells/);
    blank.close();
  });

  test("the example shows no error, and carries its id and version", () => {
    expect(sheet.errors()).toEqual([]);
    expect(sheet.get(STATUS_NAME)).not.toContain(TROUBLE);
    expect(sheet.get(FORM_MARK_NAME)).toBe(`${form.id}/${form.version}`);
  });

  test("every input is used, or is marked as a record", () => {
    const inputs = form.declare({ example: false }).fields.filter(({ role }) => role === "input");
    expect(inputs.filter(({ used, record }) => !used && !record).map(({ name }) => name)).toEqual([]);
  });

  test("every shaded cell has a hint and a name", () => {
    const shaded = spec.cells.filter(({ style }) => style?.fill === COLOURS.entry);
    const lacking = shaded.filter(
      (cell) =>
        !spec.validations.some(({ area, hint }) => hint && contains(area, cell)) ||
        !Object.values(spec.names).some((area) => contains(area, cell)),
    );
    expect(shaded.length).toBeGreaterThan(10);
    expect(lacking.map((cell) => cellAddress(cell))).toEqual([]);
  });

  test("no figure of the example is too wide for its cell", () => {
    const reader = sheet.workbook.reader(sheet.sheet);
    const tooWide = spec.cells.filter((cell) => {
      const [[value]] = reader.block(cellArea(cell)).values;
      if (typeof value !== "number" || !cell.style?.format || cell.style.format === "General") return false;
      const columns = spec.merges.find((area) => contains(area, cell))?.columns ?? 1;
      const widthPx = spec.columnWidthsPx.slice(cell.column, cell.column + columns).reduce((sum, each) => sum + each);
      return textWidthPx(numfmt.format(cell.style.format, value), cell.style) > widthPx - 4;
    });
    expect(tooWide.map((cell) => cellAddress(cell))).toEqual([]);
  });

  test("leaving out any one input shows no error, and turns no check to OK", async () => {
    const passed = passedChecks(sheet);
    await withEach(filledInputs(spec), null, (name) => {
      const newlyPassed = passedChecks(sheet).filter((check) => !passed.includes(check));
      expect({ name, errors: sheet.errors(), newlyPassed }).toEqual({ name, errors: [], newlyPassed: [] });
    });
  });

  test("text pasted over any number is pointed out under the title", async () => {
    const numbers = filledInputs(spec).filter(({ rule }) => rule.kind === "number");
    await withEach(numbers, "about 5", (name) =>
      expect([name, sheet.get(STATUS_NAME)]).toEqual([name, expect.stringContaining(TROUBLE)]),
    );
  });
});
