import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { EARTHWORK, HAUL, LEVELOPTIMAL, LEVELPLANE, STAKEVOLUMES, SURVEYGRID } from "../src";
import { landLeveling } from "../src/forms/leveling/land-leveling";
import { openExcel } from "../test/support/excel/in-node";
import { field } from "./leveling-field";
import type { FormTimes } from "./leveling-timer";
import { fastestMs, growth, type Figure } from "./measure";

const ROOT = join(__dirname, "..");
const RELEASE_1 = "4f320b2";

function plane(side: number): () => unknown {
  const ground = field(side);
  return () => LEVELPLANE(ground, 100);
}

/** As many points as stakes, each shot up to 40 ft from its stake. */
function survey(side: number): () => unknown {
  const elevations = field(side).flat();
  const eastings = elevations.map((_, point) => 3_100_000 + 100 * (point % side) + 40 * Math.sin(point));
  const northings = elevations.map(
    (_, point) => 1_700_000 - 100 * Math.floor(point / side) + 40 * Math.cos(1.7 * point),
  );
  return () => SURVEYGRID(eastings, northings, elevations, 100);
}

/** 316² stakes are ten times 100². */
function stakesGrowth(name: string, workOn: (side: number) => () => unknown): Figure {
  return growth(`${name}, 100,000 stakes against 10,000`, workOn(100), workOn(316));
}

/** Excel on the web refuses a request of over 5 MB. */
async function largestRequestMb(): Promise<number> {
  const excel = await openExcel({ platform: "desktop" });
  const sizes = { rows: 60, columns: 60, benches: 6 };
  await excel.workbook.insertSheet(landLeveling.build({ example: false, sizes, entries: { ground: field(60) } }));
  excel.close();
  return Math.max(...excel.host.requests.map(({ length }) => length)) / 1e6;
}

function formTimes(checkout: string): FormTimes {
  const args = ["--import", "tsx", join(__dirname, "leveling-timer.ts"), checkout];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: checkout, encoding: "utf8" }));
}

function fastestOf(runs: FormTimes[]): FormTimes {
  const least = (key: keyof FormTimes): number => Math.min(...runs.map((run) => run[key]));
  return { openMs: least("openMs"), editMs: least("editMs"), cutCuYd: runs[0].cutCuYd };
}

/** Release 1 comes from the repository's history, and runs on its own engine. */
function againstRelease1(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), "headgate-bench-"));
  try {
    const archive = join(folder, "release.tar");
    execFileSync("git", ["archive", "-o", archive, RELEASE_1], { cwd: ROOT });
    execFileSync("tar", ["-xf", archive, "-C", folder]);
    symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
    const turns = [0, 1].map(() => [folder, ROOT].map(formTimes));
    const [then, now] = [0, 1].map((side) => fastestOf(turns.map((turn) => turn[side])));
    const unit = "times release 1's processor time";
    return [
      { name: "Loading and calculating a 60 × 60 form", value: now.openMs, unit: "ms" },
      { name: "The same", value: now.openMs / then.openMs, unit, atMost: 1 / 3 },
      { name: "Changing one of its stakes", value: now.editMs, unit: "ms" },
      { name: "The same", value: now.editMs / then.editMs, unit, atMost: 1 / 5 },
      { name: "Its cut, less release 1's", value: Math.abs(now.cutCuYd - then.cutCuYd), unit: "cu yd", atMost: 0.001 },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function haulMs(ground: number[][]): number {
  const volumes = STAKEVOLUMES(ground, LEVELPLANE(ground, 100) as number[][], 100) as number[][];
  // HAUL remembers its last answer, so no two runs have the same spacing.
  let spacingFt = 100;
  return fastestMs(() => HAUL(volumes, (spacingFt += 1)));
}

export default async function leveling(): Promise<Figure[]> {
  const mile = field(53);
  const optimal = (): Promise<unknown> => LEVELOPTIMAL(mile, 100, -0.005, -0.001, -0.003, 0.003);
  const start = performance.now();
  const design = (await optimal()) as number[][];
  const firstMs = performance.now() - start;
  const smoothMs = await fastestMs(() =>
    LEVELOPTIMAL(mile, 100, -0.005, -0.001, -0.003, 0.003, 1.2, "", "", 0, "", "", 0.001),
  );
  const cut = (surface: unknown): number => Number(EARTHWORK(mile, surface as number[][], 100)[0][1]);
  return [
    { name: "LEVELOPTIMAL, 53 × 53 stakes, with loading the solver", value: firstMs, unit: "ms", atMost: 2000 },
    { name: "LEVELOPTIMAL, 53 × 53 stakes", value: await fastestMs(optimal), unit: "ms", atMost: 2000 },
    { name: "Its cut against LEVELPLANE's", value: cut(design) / cut(LEVELPLANE(mile, 100)), unit: "times", atMost: 1 },
    { name: "LEVELOPTIMAL, 53 × 53 stakes, with a limit on the change of grade", value: smoothMs, unit: "ms" },
    { name: "HAUL, 53 × 53 stakes", value: haulMs(mile), unit: "ms", atMost: 2000 },
    ...againstRelease1(),
    stakesGrowth("LEVELPLANE", plane),
    stakesGrowth("SURVEYGRID", survey),
    { name: "Largest request to insert a 60 × 60 form", value: await largestRequestMb(), unit: "MB", atMost: 5 },
  ];
}
