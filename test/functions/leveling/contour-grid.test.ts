import { CONTOURGRID } from "../../../src";
import { refusal, tabulate } from "./fields";

type Contour = [elevation: number, ...points: [right: number, down: number][]];

function gridOf(contours: Contour[], columns: number, rows: number) {
  const points = contours.flatMap(([elevation, ...spots]) => [
    ...spots.map((spot) => [elevation, ...spot]),
    [null, null, null],
  ]);
  const [elevations, rights, downs] = [0, 1, 2].map((index) => points.map((point) => [point[index]]));
  return CONTOURGRID(elevations, rights, downs, 100, columns, rows);
}

test("straight, parallel contours give their plane", () => {
  const contours = [-50, 170, 800, 1500].map((at): Contour => [
    100 - 0.002 * at,
    [at + 1000, -2000],
    [at - 1000, 2000],
  ]);
  expect(gridOf(contours, 6, 5)).toEqual(
    tabulate(5, 6, (row, column) => expect.closeTo(100 - 0.2 * column - 0.1 * row, 9)),
  );
});

test("rings about a point give a cone, with no terraces", () => {
  const ring = (radius: number): Contour => [
    100 - 0.003 * radius,
    ...Array.from({ length: 31 }, (_, step): [number, number] => [
      radius * Math.cos((step * Math.PI) / 60),
      radius * Math.sin((step * Math.PI) / 60),
    ]),
  ];
  expect(gridOf([[100, [0, 0]], ring(250), ring(600)], 5, 5)).toEqual(
    tabulate(5, 5, (row, column) => expect.closeTo(100 - 0.3 * Math.hypot(row, column), 2)),
  );
});

test("a ridge between two contours of one elevation is flat, and there is no stake beyond the last", () => {
  const line = (elevation: number, at: number): Contour => [elevation, [at, -50], [at, 50]];
  expect(gridOf([line(98, 0), line(99, 200), line(99, 450), line(98, 550)], 7, 1)).toEqual([
    [98, 98.5, 99, 99, 99, 98.5, ""],
  ]);
});

test("refuses contours that cross, and a point without its distance", () => {
  expect(() =>
    gridOf(
      [
        [99, [0, 0], [100, 100]],
        [98.5, [100, 0], [0, 100]],
      ],
      2,
      2,
    ),
  ).toThrow(refusal("#VALUE!", /99 ft and 98.5 ft cross/));
  expect(() => CONTOURGRID([99, 98], [0, ""], [0, 5], 100, 2, 2)).toThrow(refusal("#VALUE!", /Row 2/));
});
