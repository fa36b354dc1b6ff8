import { recalculate } from "../../src/recalc/recalculate";
import { cellOf, rawBook, savedIn, sheetXml, type Extras, type RawCell } from "../support/xlsx";

const names = { outside: "[1]Rates!$A$1", viaMacro: "MYMACRO(1)", first: "S!$A$1" };

test.each<[string, RawCell, string, Extras]>([
  ["a macro", { f: "MYMACRO(2)", v: 7 }, "function", {}],
  ["a macro behind IFERROR", { f: "IFERROR(MYMACRO(2),0)", v: 7 }, "function", {}],
  ["a macro behind a name", { f: "viaMacro+1", v: 7 }, "function", {}],
  ["a macro named like one of the engine's own extras", { f: "MINUS(2,1)", v: 7 }, "function", {}],
  ["a function of a later release", { f: "_xldudf_IRRIG_FUTURE(2)", v: 7 }, "function", {}],
  ["another add-in's function", { f: "_xldudf_CONTOSO_ADD(2,5)", v: 7 }, "function", {}],
  ["a function that needs Excel", { f: 'CELL("width",D1)', v: 7 }, "function", {}],
  ["a function that the engine gets wrong", { f: "DSUM(F1:G5,1,H1:H2)", v: 7 }, "unsupported", {}],
  ["a count of a whole column's blanks", { f: 'COUNTIF(D:D,"<>x")', v: 7 }, "unsupported", {}],
  [
    "a call of a LAMBDA that LET names, behind IFERROR",
    { f: "IFERROR(_xlfn.LET(_xlpm.f,_xlfn.LAMBDA(_xlpm.x,_xlpm.x+4),_xlpm.f(3)),0)", v: 7 },
    "unsupported",
    {},
  ],
  ["a name bound twice", { f: "_xlfn.LET(_xlpm.a,2,_xlfn.LET(_xlpm.a,5,_xlpm.a)+_xlpm.a)", v: 7 }, "unsupported", {}],
  ["a link", { f: "'[1]Old rates'!B2*2", v: 7 }, "link", {}],
  ["a link behind a name", { f: "outside", v: 7 }, "link", {}],
  ["a function in another file", { f: "[1]!LOSS(2)", v: 7 }, "link", {}],
  ["an undefined name", { f: "nowhere+1", v: 7 }, "name", {}],
  ["a formula that cannot be read", { f: "1+~", v: 7 }, "unsupported", {}],
  ["a data table", { xml: '><f t="dataTable" ref="A1:A1" r1="D1"/><v>7</v>' }, "data-table", {}],
  ["a circular reference", { f: "A1+1", v: 7 }, "circular", {}],
  ["a circular reference through INDIRECT", { f: 'INDIRECT("A"&1)+1', v: 7 }, "circular", {}],
  ["an iteration that never settles", { f: "A1+1", v: 7 }, "circular", { workbook: '<calcPr iterate="1"/>' }],
])("%s keeps its saved value and is listed, with what depends on it", async (_, A1, reason, extras) => {
  const cells = { A1, B1: { f: "SUM(A1:A9)", v: 70 }, B2: { f: "first", v: 71 }, D1: 3, D2: { f: "D1*2", v: 0 } };
  const file = rawBook({ S: cells, T: { A1: { f: "S!B1+1", v: 72 } } }, { names, ...extras });
  const { bytes, report } = await recalculate(file);
  const dependent = { reason: "dependent", message: "It depends on S!A1." };
  expect(report.notComputed).toMatchObject([
    { sheet: "S", cell: "A1", reason, value: 7 },
    { sheet: "S", cell: "B1", ...dependent, value: 70 },
    { sheet: "S", cell: "B2", ...dependent, value: 71 },
    { sheet: "T", cell: "A1", ...dependent, value: 72 },
  ]);
  expect(cellOf(bytes, "A1")).toBe(cellOf(file, "A1"));
  expect(report.changed).toEqual([{ sheet: "S", cell: "D2", old: 0, new: 6 }]);
});

test("with no saved value it stays without one, and never becomes 0", async () => {
  const { bytes, report } = await recalculate(rawBook({ S: { A1: "=MYMACRO()", A2: "=A1+1" } }));
  expect(report.notComputed.map(({ value }) => value)).toEqual([null, null]);
  expect([savedIn(bytes, "A1"), savedIn(bytes, "A2")]).toEqual([undefined, undefined]);
});

test("a kept spill keeps its cells, and holds back what reads any of them", async () => {
  const { bytes, report } = await recalculate(
    rawBook({ S: { A1: { f: "MYMACRO()", v: 1, ref: "A1:A2" }, A2: 2, B1: { f: "A2", v: 9 } } }),
  );
  expect(report.notComputed.map(({ cell }) => cell)).toEqual(["A1", "B1"]);
  expect(savedIn(bytes, "A2")).toBe(2);
});

test("a circle that closes only once a spill has grown is found", async () => {
  const { report } = await recalculate(
    rawBook({ S: { A1: { f: "_xlfn.SEQUENCE(3)+B1", v: 5, ref: "A1" }, B1: { f: "A3*0", v: 4 } } }),
  );
  expect(report.notComputed).toMatchObject([{ reason: "circular" }, { reason: "circular" }]);
});

test("INDIRECT may reach a kept cell anywhere, and OFFSET one on its own sheet", async () => {
  const file = rawBook({
    S: { A1: { f: "MYMACRO()", v: 1 }, B5: 1, B1: "=OFFSET(B5,-4*B5,-1)" },
    T: { A1: '=INDIRECT("S!A1")' },
    U: { A2: 1, A3: "=OFFSET(A2,A2-1,0)" },
  });
  const { report } = await recalculate(file);
  expect(report.notComputed.map(({ sheet, cell }) => `${sheet}!${cell}`)).toEqual(["S!A1", "S!B1", "T!A1"]);
});

test("SUBTOTAL is left to Excel where a filter hides rows", async () => {
  const sheet = sheetXml(
    { A1: 1, A2: 2, B1: { f: "SUBTOTAL(9,A1:A2)", v: 1 } },
    '<autoFilter ref="A1:A2"><filterColumn colId="0"/></autoFilter>',
  );
  expect((await recalculate(rawBook({ S: sheet }))).report.notComputed).toMatchObject([{ cell: "B1", value: 1 }]);
});

test("after an input is set, a kept formula is marked for Excel to calculate", async () => {
  const file = rawBook({ S: { A1: 1, A2: { f: "MYMACRO(A1)", v: 7 } } });
  const { bytes } = await recalculate(file, { set: [{ target: "A1", text: "2" }] });
  expect(cellOf(bytes, "A2")).toBe('<c r="A2"><f ca="1">MYMACRO(A1)</f><v>7</v></c>');
});

test("precision as displayed is not imitated, and the report says so", async () => {
  const { report } = await recalculate(rawBook({ S: { A1: "=1/3" } }, { workbook: '<calcPr fullPrecision="0"/>' }));
  expect(report.notices).toEqual([expect.stringContaining("precision as displayed")]);
});

test("a SUMIF depends on the cells that it stretches to", async () => {
  const cells = { A1: 1, A2: 1, B1: { f: "SUMIF(A1:A2,1,C1)", v: 5 }, C1: 2, C2: { f: "MYMACRO()", v: 3 } };
  const { report } = await recalculate(rawBook({ S: cells }));
  expect(report.notComputed.map(({ cell, reason }) => `${cell} ${reason}`)).toEqual(["B1 dependent", "C2 function"]);
});
