import { createRequire } from "node:module";
import { Project, Workspace } from "epanet-js";
import type * as Library from "../src";
import { randomTree, SOURCE_FT, type RandomTree } from "../test/functions/network/trees";
import { builtCli } from "../test/support/built";
import { dice } from "../test/support/judge/dice";
import { fastestMs, growth, leastInTurns, type Figure } from "./measure";

const ROUNDS = 8;
const BORE_IN = 24;
const DRAW_GPM = 0.05;
const shareIn = (set: number): number => 1 - set / 20;
const GRADE_FT = 1500;
const BORES = [2, 3, 4, 5, 6, 8, 10, 12, 15, 18];
const PRICES = BORES.map((bore) => 0.4 + 0.16 * bore ** 1.75);
const SHAPES = { tree: 0.5, chain: 1 };

/** As it is built: run from its sources, each call between two files is several times slower. */
const library = (): typeof Library => createRequire(__filename)("../dist/lib/index.cjs");

/** Every node draws in every set. Still water would cost EPANET many more trials than the two that it needs here. */
function plain(reaches: number, onward: number, sets: number = 1): RandomTree {
  const tree = randomTree(dice(1), { reaches, sets, onward, reliefFt: 1 });
  for (const { demands } of tree.rows) demands.forEach((_, set) => (demands[set] = DRAW_GPM * shareIn(set)));
  return tree;
}

function solver(tree: RandomTree): () => unknown {
  const { NETWORK } = library();
  return () => NETWORK(...tree.table, BORE_IN, GRADE_FT);
}

/** EPANET's time to solve a file that it has read, with an hour for each set, over NETWORK's from cells to cells. */
function overEpanet(workspace: Workspace, tree: RandomTree): number {
  const { rows } = tree;
  const sets = rows[0].demands.map((_, set) => shareIn(set));
  const lines = [
    `[RESERVOIRS]\nPump ${GRADE_FT}\n[JUNCTIONS]`,
    ...rows.map(({ to, elevation }) => `${to} ${elevation} ${DRAW_GPM} Sets`),
    "[PIPES]",
    ...rows.map(({ from, to, length }) => `P${to} ${from} ${to} ${length} ${BORE_IN} 150`),
    `[PATTERNS]\nSets ${sets.join(" ")}\n[TIMES]\nDuration ${sets.length - 1}:00`,
    "[OPTIONS]\nUNITS GPM\nHEADLOSS H-W\n[END]\n",
  ];
  workspace.writeFile("tree.inp", lines.join("\n"));
  const project = new Project(workspace);
  project.open("tree.inp", "tree.rpt", "tree.out");
  const [theirs, ours] = leastInTurns(
    ROUNDS,
    () => fastestMs(() => project.solveH()),
    () => fastestMs(solver(tree)),
  );
  project.close();
  return theirs / ours;
}

/** The slowest of a bushy tree and a chain, each with a few outlets to a set and with many, and little head to spare. */
async function sizesMs(oneSize: string): Promise<number> {
  const { NETWORKHEAD, NETWORKSIZES } = library();
  let slowestMs = 0;
  for (const onward of Object.values(SHAPES)) {
    for (const outletsInSet of [4, 300]) {
      const { table, least } = randomTree(dice(2), {
        reaches: 500,
        sets: 12,
        flowGpm: 2000,
        onward,
        reliefFt: 1,
        outletsInSet,
      });
      const needed = NETWORKHEAD(...table, 15, least).slice(1);
      const gradeFt = Math.max(SOURCE_FT, ...needed.map((row) => Number(row[2]))) + 10;
      const ms = await fastestMs(() => NETWORKSIZES(...table, least, gradeFt, BORES, PRICES, "", "", "", oneSize));
      slowestMs = Math.max(slowestMs, ms);
    }
  }
  return slowestMs;
}

/** Three sizes, with an outlet at every station. */
function line(count: number): () => unknown {
  const stations = Array.from({ length: count }, (_, row) => (row * 10_000) / count);
  const pipes = stations.map((_, row) => `${12 - 2 * Math.floor((3 * row) / count)} PIP SDR 51`);
  const { LINESUMMARY } = library();
  let flowGpm = 500;
  // A stop that has been solved is remembered, so each call has a flow of its own.
  return () => LINESUMMARY(stations, 100, pipes, (flowGpm += 0.01), 30);
}

export default async function network(): Promise<Figure[]> {
  await builtCli();
  const workspace = new Workspace();
  await workspace.loadModule();
  const solving = Object.entries(SHAPES).flatMap(([shape, onward]): Figure[] => {
    const tree = plain(10_000, onward);
    const name = `EPANET's time over NETWORK's, a ${shape} of 10,000 reaches`;
    return [
      { name: `NETWORK, a ${shape} of 10,000 reaches`, value: fastestMs(solver(tree)), unit: "ms" },
      { name: `${name} in one set`, value: overEpanet(workspace, tree), unit: "times", atLeast: 1 },
      {
        name: `${name} in 12 sets`,
        value: overEpanet(workspace, plain(10_000, onward, 12)),
        unit: "times",
        atLeast: 1,
      },
      growth(`NETWORK, a ${shape} of 10,000 reaches over 1,000`, solver(plain(1000, onward)), solver(tree)),
    ];
  });
  const sized = "NETWORKSIZES, 500 reaches, 12 sets and 10 sizes, slowest of four";
  return [
    ...solving,
    { name: sized, value: await sizesMs("No"), unit: "ms", atMost: 2000 },
    { name: "The same in one size to a reach", value: await sizesMs("Yes"), unit: "ms" },
    { name: "LINESUMMARY, 1,000 outlets on three sizes", value: fastestMs(line(1000)), unit: "ms", atMost: 1000 },
    growth("LINESUMMARY, 1,000 outlets over 100", line(100), line(1000)),
  ];
}
