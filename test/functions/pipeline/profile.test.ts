import { NodeProperty, Project, Workspace } from "epanet-js";
import { HWFRICTION, HYDRANTSPACING, PIPEPROFILE } from "../../../src";
import { refusal } from "../../support/errors";

type Row = [station: number | string, ground: number, items?: string, served?: number];

/** At 10 ft per 1,000 ft, with 4 ft of head, unless given. */
function profile(rows: Row[], loss: number | (number | string)[] = 10) {
  const part = (index: number) => rows.map((row) => row[index] ?? "");
  const table = PIPEPROFILE(part(0), part(1), part(2), loss, 4, part(3)).slice(1);
  const rounded = (index: number) =>
    table.map((row) => (typeof row[index] === "number" ? Number(row[index].toFixed(6)) : row[index]));
  return { stations: rounded(0), grades: rounded(2), setBy: rounded(3), tops: rounded(4) };
}

test("on a level line the last hydrant sets every grade", () => {
  const { grades, setBy, tops } = profile([
    [0, 100],
    [500, 100, "hydrant"],
    [1000, 100, "hydrant"],
    [1010, 100, "vent"],
  ]);
  expect(grades).toEqual([114, 109, 104, 104]);
  expect(setBy[0]).toBe("Hydrant at 10+00");
  expect(tops).toEqual([115, "", "", 105]);
});

test("on an uphill line the stand carries the rise and the friction", () => {
  expect(
    profile([
      [0, 100],
      [400, 104, "hydrant"],
      [1000, 110, "hydrant", 111],
    ]).grades,
  ).toEqual([125, 121, 115]);
});

test("a summit above every hydrant raises the line before it, and not beyond", () => {
  const { grades, setBy, tops } = profile([
    [0, 100],
    [500, 120, "vent"],
    [1000, 100, "hydrant"],
  ]);
  expect(grades).toEqual([125, 120, 104]);
  expect(setBy).toEqual(["Ground at 5+00", "Ground at 5+00", "Hydrant at 10+00"]);
  expect(tops).toEqual([126, 121, ""]);
});

test("the far end of a flat-topped summit governs", () => {
  expect(
    profile([
      [0, 100],
      [400, 120],
      [600, 120],
      [1000, 100, "hydrant"],
    ]).grades,
  ).toEqual([126, 122, 120, 104]);
});

test("a shut line valve keeps a high hydrant's head from the vents beyond it", () => {
  const line = (items: string) =>
    profile([
      [0, 100],
      [100, 100, items],
      [600, 80, "vent"],
      [700, 80, "hydrant"],
    ]).tops[2];
  expect([line("hydrant"), line("valve, hydrant")]).toEqual([105, 86]);
});

test("each reach may have its own friction", () => {
  expect(
    profile(
      [
        [0, 100],
        [500, 100],
        [1000, 100, "hydrant"],
      ],
      ["", 4, 20],
    ).grades,
  ).toEqual([116, 114, 104]);
});

test("stations may be typed as surveyors write them", () => {
  expect(
    profile([
      ["0+00", 100],
      ["7+10", 100],
      ["10 + 05.5", 100, "hydrant"],
    ]).stations,
  ).toEqual([0, 710, 1005.5]);
});

test.each<[string, Row[], RegExp]>([
  [
    "stations out of order",
    [
      [0, 100],
      [700, 100],
      [500, 100, "hydrant"],
    ],
    /^#VALUE! stations \(row 3\) is 5\+00, out of order after 7\+00/,
  ],
  [
    "a repeated station",
    [
      [0, 100],
      [500, 100],
      [500, 100, "hydrant"],
    ],
    /^#VALUE! stations \(row 3\) is 5\+00, which repeats/,
  ],
  [
    "no hydrant",
    [
      [0, 100],
      [500, 100, "vent"],
    ],
    /^#VALUE! items has no hydrant/,
  ],
  [
    "a misspelt item",
    [
      [0, 100],
      [500, 100, "hydrnt"],
    ],
    /^#VALUE! items \(row 2\).*"hydrnt" is not an item/,
  ],
  [
    "a blank ground",
    [
      [0, 100],
      [500, 0, "hydrant"],
    ],
    /^#VALUE! ground \(row 2\) is blank or 0/,
  ],
])("%s is refused", (_, rows, message) => {
  expect(refusal(() => profile(rows))).toMatch(message);
});

test("hydrant spacing takes whole gates on each side", () => {
  expect(HYDRANTSPACING(1800, 24, 40, 2)).toBeCloseTo((76 * 80) / 12, 9);
  expect(HYDRANTSPACING(600, 20, 30, 1, 1)).toBe(75);
});

test("upstream of each running hydrant, the grade line is EPANET's", async () => {
  const stations = [0, 300, 750, 1200, 1900, 2400];
  const ground = [100, 99, 101, 98.5, 99.5, 100];
  const bores = [0, 11.76, 11.76, 9.8, 9.8, 7.84];
  const losses = bores.map((bore) => (bore ? HWFRICTION(900, bore) : ""));
  const workspace = new Workspace();
  await workspace.loadModule();

  for (const hydrant of [2, 3, 5]) {
    const { grades } = profile(
      stations.map((station, row): Row => [station, ground[row], row === hydrant ? "hydrant" : ""]),
      losses,
    );
    const nodes = stations.slice(1).map((_, reach) => reach + 1);
    const network = [
      "[JUNCTIONS]",
      ...nodes.map((node) => `N${node} ${ground[node]} ${node === hydrant ? 900 : 0}`),
      "[RESERVOIRS]",
      `N0 ${grades[0]}`,
      "[PIPES]",
      ...nodes.map(
        (node) => `P${node} N${node - 1} N${node} ${stations[node] - stations[node - 1]} ${bores[node]} 150`,
      ),
      "[OPTIONS]",
      "UNITS GPM",
      "HEADLOSS H-W",
      "[END]",
    ];
    workspace.writeFile("line.inp", network.join("\n"));
    const project = new Project(workspace);
    project.open("line.inp", "line.rpt", "line.out");
    project.solveH();

    const heads = nodes.map((node) => project.getNodeValue(project.getNodeIndex(`N${node}`), NodeProperty.Head));
    project.close();
    // EPANET rounds the Hazen-Williams constants another way, which moves a loss by under 0.5%.
    const tolerance = 0.005 * ((grades[0] as number) - (grades[hydrant] as number));
    nodes.forEach((node, index) => expect(Math.abs(heads[index] - (grades[node] as number))).toBeLessThan(tolerance));
  }
});

test("a riser valve is a hydrant, and an air vent valve is refused: neither is a line valve", () => {
  const line = (items: string): Row[] => [
    [0, 100, "hydrant"],
    [500, 90, items],
    [1000, 80, "vent"],
  ];
  expect(profile(line("riser valve")).tops[2]).toBe(105);
  expect(refusal(() => profile(line("Air vent valve")))).toContain("An air valve is not an item");
});

test("a hydrant on a last row with no station is refused, not dropped", () => {
  const rows: Row[] = [
    [0, 100],
    [500, 99, "hydrant"],
    ["", 120, "hydrant"],
  ];
  expect(refusal(() => profile(rows))).toContain("items (row 3) is filled, but stations is blank or 0 there");
});
