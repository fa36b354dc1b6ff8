import { callsHeadgate, mendFormula } from "../../src/audit/calls";

const mend = (formula: string) => mendFormula(formula, { showsNameError: true });

test.each([
  "=_xldudf_IRRIG_HWFRICTION(1000, 8)",
  "=_XLDUDF_irrig_hwfriction(1000, 8)",
  "=[1]!_xldudf_IRRIG_HWFRICTION(1000, 8)",
  "='C:\\Users\\o''b\\Add in.xlam'!_xldudf_IRRIG_HWFRICTION(1000, 8)",
  "='https://example.com/a b.xlsx'!_xldudf_IRRIG_HWFRICTION(1000, 8)",
  "=Book1.xlsx!IRRIG.HWFRICTION(1000, 8)",
  "=_xludf.IRRIG.HWFRICTION(1000, 8)",
  "=hwfriction(1000, 8)",
])("mends %s, and keeps its spacing", (formula) => {
  expect(mend(formula)).toBe("=IRRIG.HWFRICTION(1000, 8)");
});

test("mends each call of several, nested or not", () => {
  expect(mend("=2*[1]!_xldudf_IRRIG_HWFLOW(HWFRICTION(A1,8),8)+[1]Sheet1!B2")).toBe(
    "=2*IRRIG.HWFLOW(IRRIG.HWFRICTION(A1,8),8)+[1]Sheet1!B2",
  );
});

test.each([
  '="_xldudf_IRRIG_HWFRICTION(1,2)"',
  '="say ""HWFRICTION(1)"""&A1',
  "='HWFRICTION(1)'!A1",
  "=Table1[HWFRICTION(ft)]",
  "=MYHWFRICTION(1,2)",
  "=Tools.xlam!HWFRICTION(1,2)",
  "=LET(HWFRICTION,LAMBDA(q,q*2),HWFRICTION(3))",
  "=_xldudf_OTHER_HWFRICTION(1,2)",
  "=_xldudf_IRRIG_NOSUCH(1)",
])("leaves %s alone", (formula) => {
  expect(mend(formula)).toBe(formula);
});

test("a bare name is the user's own where the cell works, or where the workbook defines it", () => {
  const formula = "=HWFRICTION(1,2)";
  expect(mendFormula(formula, { showsNameError: false })).toBe(formula);
  expect(mendFormula(formula, { showsNameError: true, definedNames: ["HwFriction"] })).toBe(formula);
  expect([callsHeadgate(formula), callsHeadgate(mend(formula))]).toEqual([false, true]);
});
