import { openHeadless, type HeadlessWorkbook } from "../../src/engine/headless";
import { BLANK_SHEET } from "../../src/engine/snapshot";
import { parseArea, parseCell } from "../../src/sheet/address";

type Cells = Record<string, string | number | null>;

const edits = (cells: Cells) =>
  Object.entries(cells).map(([address, entry]) => ({
    ...parseCell(address)!,
    ...(String(entry).startsWith("=") ? { formula: String(entry) } : { value: entry }),
  }));

let workbook: HeadlessWorkbook;
const open = async (cells: Cells) =>
  (workbook = await openHeadless({ sheets: [{ ...BLANK_SHEET, cells: edits(cells) }] }));
const write = (cells: Cells) => workbook.write("Sheet1", edits(cells));
const read = async (address: string) => (await workbook.read("Sheet1", [parseArea(address)!]))[0].values.flat();

afterEach(() => workbook.close());

test("a chain of spills, each reading cells that the last one spilled to, is right at once and after an edit", async () => {
  await open({ A1: "=SUM(B2:B3)", B1: "=C1:C3+C3", C1: "=D1:D3+D3", D1: "=E2:E4*2", E1: "=SEQUENCE(4,1,F1)", F1: 1 });
  // D is 4, 6, 8; C is 12, 14, 16; B is 28, 30, 32.
  expect(await read("A1")).toEqual([62]);
  await write({ F1: 2 });
  expect(await read("A1")).toEqual([78]);
});

test("on opening, a spill is seen by whatever reads its cells, in either order and through a computed reference", async () => {
  const readers = (row: number) => ({
    [`A${row}`]: "=E6",
    [`B${row}`]: "=OFFSET(D4,2,1)",
    [`C${row}`]: '=INDIRECT("E"&6)',
    [`D${row}`]: "=SUM(E:E)",
  });
  await open({ ...readers(1), E5: "=SEQUENCE(3,1,10)", ...readers(9), G1: "=SEQUENCE(2)", H1: "=SUM(G1:G2)" });
  expect([await read("A1:D1"), await read("A9:D9"), await read("H1")]).toEqual([
    [11, 11, 11, 33],
    [11, 11, 11, 33],
    [3],
  ]);
  await write({ G1: "=SEQUENCE(2,1,5)" });
  expect(await read("H1")).toEqual([11]);
});

test("what reads a spill follows it as it grows, shrinks to one cell, and fails", async () => {
  await open({ A1: 2, B1: "=SEQUENCE(A1)", C1: "=SUM(B1#)", D1: "=B4", E1: "=INDEX(B1#,1)" });
  const after = async (rows: number | string) => (await write({ A1: rows }), read("C1:E1"));
  expect(await read("C1:E1")).toEqual([3, 0, 1]);
  expect(await after(4)).toEqual([10, 4, 1]);
  expect(await after(1)).toEqual([1, 0, 1]);
  expect(await after(4)).toEqual([10, 4, 1]);
  expect(await after("x")).toEqual([{ error: "#VALUE!" }, 0, { error: "#VALUE!" }]);
  expect(await read("B2:B4")).toEqual([null, null, null]);
});

test("a spill is blocked by an entry in its way, and returns when that is cleared", async () => {
  await open({ A1: "=SEQUENCE(3)", B1: "=A3*2" });
  await write({ A2: "mine" });
  expect(await read("A1:B3")).toEqual([{ error: "#SPILL!" }, 0, "mine", null, null, null]);
  await write({ A2: null });
  expect(await read("A1:B3")).toEqual([1, 6, 2, null, 3, null]);
});

test("deleting a formula removes its spill", async () => {
  await open({ A1: "=SEQUENCE(3)", B1: "=A3*2" });
  await write({ A1: null });
  expect(await read("A1:B3")).toEqual([null, 0, null, null, null, null]);
});

test("the sheet grows to take a long spill", async () => {
  await open({ A1: "=SEQUENCE(3000)", B1: "=SUM(A1#)" });
  expect(await read("B1")).toEqual([(3000 * 3001) / 2]);
});

test("a formula follows a cell in the branch that it did not take before", async () => {
  await open({ A1: 0, B1: 5, C1: "=IF(A1,B1,0)" });
  await write({ A1: 1 });
  await write({ B1: 7 });
  expect(await read("C1")).toEqual([7]);
});

test("a call that hides behind IFERROR is still listed, until its input is mended", async () => {
  await open({ A1: "lots", B1: "=IFERROR(IRRIG.HWFRICTION(A1,8),0)", C1: "=IRRIG.HWFRICTION(1/0,8)" });
  expect(await workbook.callErrors()).toMatchObject([{ row: 0, column: 1, message: expect.stringContaining("lots") }]);
  await write({ A1: 1000 });
  expect(await workbook.callErrors()).toEqual([]);
});

test("a call keeps its message when the formula goes on to call a LAMBDA", async () => {
  await open({ A1: '=IRRIG.HWFRICTION("lots",8)+SUM(MAP({1,2},LAMBDA(x,x)))' });
  expect(await workbook.callErrors()).toHaveLength(1);
});

test("a number stays a number in a cell that is formatted as text", async () => {
  const cells = [{ row: 0, column: 0, value: 8, style: { format: "@" } }, ...edits({ B1: "=ISNUMBER(A1)" })];
  workbook = await openHeadless({ sheets: [{ ...BLANK_SHEET, cells }] });
  expect(await read("A1:B1")).toEqual([8, true]);
});

test("a result that is text stays text, whatever it looks like", async () => {
  await open({ A1: '="8"', B1: '="007"', C1: '="TRUE"', D1: '={"1/2","5%"}', F1: "=ISTEXT(A1)", G1: "=ISTEXT(E1)" });
  expect(await read("A1:G1")).toEqual(["8", "007", "TRUE", "1/2", "5%", true, true]);
});

test("results keep all their digits", async () => {
  await open({ A1: "=1/3", B1: "=A1*3=1", C1: "=1E-20/3", D1: "=123456789.123456789" });
  const [third, whole, tiny, long] = await read("A1:D1");
  expect([Number(third) * 3, whole, Number(tiny) * 3e20, Number(long) / 123456789.12345679]).toEqual([
    expect.closeTo(1, 14),
    true,
    expect.closeTo(1, 14),
    expect.closeTo(1, 14),
  ]);
});

test("INDEX with a list of places reads a spill as it is now, and not as it was before the edit", async () => {
  await open({ A1: 1, B1: "=SEQUENCE(3,1,A1)", C1: "=INDEX(B1:B3,{3;2})" });
  expect(await read("C1:C2")).toEqual([3, 2]);
  await write({ A1: 11 });
  expect(await read("C1:C2")).toEqual([13, 12]);
});

test.each([
  ["SUMIF(A1:A3,1,C1)", 60, 70],
  ["SUMIF(A1:A3,1,$C$1:$C$2)*100%", 60, 70],
  ["SUMIF(A$1:A3,1,C$1)", 60, 70],
  ["SUMIF(A:A,1,C1)", 60, 70],
  ["SUMIF(INDEX(A1:A3,0,1),1,INDEX(C1:C2,1))", 60, 70],
  ["LET(a,A1:A3,c,C1,SUMIF(a,1,c))", 60, 70],
  ["LET(c,C1,SUM(OFFSET(c,0,0,3)))", 60, 70],
  ['LET(n,3,INDIRECT("C"&n))', 30, 40],
  ["SUM(MAP({0;1;2},LAMBDA(down,SUM(OFFSET(C1,down,0)))))", 60, 70],
  ["3*AVERAGEIF(A1:A3,1,C1)", 60, 70],
  ["LOOKUP(1,A1:A3,C1:C2)", 30, 40],
  ["LOOKUP(1,A1:A3,C1)", 30, 40],
  ["LOOKUP(2,1/(A1:A3=1),C1:C2)", 30, 40],
  ["LOOKUP(3,{1,2,3},C1:C2)", 30, 40],
])("%s waits for the cells that it does not name, and follows them", async (formula, before, after) => {
  await open({ A1: 1, A2: 1, A3: 1, B1: `=${formula}`, C1: 10, C2: "=2*10", C3: "=D3*10", D3: 3, E1: "=SUM(C1)*100%" });
  expect([await read("B1"), await read("E1")]).toEqual([[before], [10]]);
  await write({ D3: 4 });
  expect([await read("B1"), await read("E1")]).toEqual([[expect.closeTo(after, 9)], [10]]);
});

test("a blocked spill leaves the cells in its way as they are", async () => {
  const cells = edits({ A1: "=SEQUENCE(A3)", A3: "=B1+2", B1: 2, C1: "=SUM(A3)+1", D1: "=COUNTA(A2,A4)+0*A3" });
  const styled = { row: 1, column: 0, style: { bold: true } };
  workbook = await openHeadless({ sheets: [{ ...BLANK_SHEET, cells: [...cells, styled] }] });
  const blocked = { error: "#SPILL!" };
  expect([await read("A1:A4"), await read("C1:D1")]).toEqual([
    [blocked, null, 4, null],
    [5, 0],
  ]);
  await write({ B1: 3 });
  expect([await read("A1:A4"), await read("C1:D1")]).toEqual([
    [blocked, null, 5, null],
    [6, 0],
  ]);
  await write({ B1: 0 });
  expect(await read("A1:A4")).toEqual([1, 2, 2, null]);
  await write({ B1: 1 });
  expect([await read("A1:A4"), await read("C1:D1")]).toEqual([
    [blocked, null, 3, null],
    [4, 0],
  ]);
});

test("an OFFSET by a random name comes to an end", async () => {
  await open({ A1: "=LET(down,RANDBETWEEN(1,900),ROWS(OFFSET(B1,down,0,2)))" });
  expect(await read("A1")).toEqual([2]);
});

test("a blocked spill leaves another spill in its way whole, and spills once that is gone", async () => {
  await open({ A1: "=SEQUENCE(3,2)+COUNT(C2)", B2: "=SEQUENCE(2,2,D1)", D1: 7 });
  expect([await read("A1"), await read("B2:C3")]).toEqual([[{ error: "#SPILL!" }], [7, 8, 9, 10]]);
  await write({ A1: "=SEQUENCE(3,2,10)" });
  expect([await read("A1"), await read("B2:C3")]).toEqual([[{ error: "#SPILL!" }], [7, 8, 9, 10]]);
  await write({ B2: null });
  expect(await read("A1:C3")).toEqual([10, 11, null, 12, 13, null, 14, 15, null]);
});

test("of two spills that cross, the second is blocked until the first shrinks", async () => {
  await open({ B1: "=SEQUENCE(D1)", A2: "=SEQUENCE(1,3,7)", D1: 3 });
  expect(await read("A1:C3")).toEqual([null, 1, null, { error: "#SPILL!" }, 2, null, null, 3, null]);
  await write({ D1: 1 });
  expect(await read("A1:C3")).toEqual([null, 1, null, 7, 8, 9, null, null, null]);
});

test("a sheet's name may hold an exclamation mark", async () => {
  const cells = edits({
    A1: "=SUM('Go!'!A:A)",
    A2: "='Go!'!A2*100%",
    A3: "=SUM('Go!'!A1:A2)",
    A4: `=INDIRECT("'Go!'!A1")`,
  });
  const other = { ...BLANK_SHEET, name: "Go!", cells: edits({ A1: 5, A2: 6 }) };
  workbook = await openHeadless({ sheets: [{ ...BLANK_SHEET, cells }, other] });
  expect(await read("A1:A4")).toEqual([11, 6, 11, 5]);
});
