import { EARTHWORK, LEVELOPTIMAL, LEVELPLANE, SURVEYGRID } from "../src";
import { levelingForm } from "../src/forms/leveling/land-leveling";
import { openExcel } from "../test/support/excel/in-node";
import { fastestMs, growth, type Figure } from "./measure";

/** Rolling ground that falls 0.3% to the right, with a tenth or two of roughness. */
function elevationFt(row: number, column: number): number {
  const roughness = (((row * 7919 + column * 104_729) ** 2 % 1009) / 1009 - 0.5) * 0.4;
  return 5000 - 0.3 * column - 0.05 * row + 0.8 * Math.sin(row / 4) * Math.cos(column / 5) + roughness;
}

function field(side: number): number[][] {
  return Array.from({ length: side }, (_, row) =>
    Array.from({ length: side }, (_, column) => elevationFt(row, column)),
  );
}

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
  const form = levelingForm({ rows: 60, columns: 60, benches: 6, spacingFt: 100, ground: field(60) });
  await excel.workbook.insertSheet(form.build({ example: false }));
  excel.close();
  return Math.max(...excel.host.requests.map(({ length }) => length)) / 1e6;
}

export default async function leveling(): Promise<Figure[]> {
  const mile = field(53);
  const optimal = (): Promise<unknown> => LEVELOPTIMAL(mile, 100, -0.005, -0.001, -0.003, 0.003);
  const start = performance.now();
  const design = (await optimal()) as number[][];
  const firstMs = performance.now() - start;
  const cut = (surface: unknown): number => Number(EARTHWORK(mile, surface as number[][], 100)[0][1]);
  return [
    { name: "LEVELOPTIMAL, 53 × 53 stakes, with loading the solver", value: firstMs, unit: "ms", atMost: 2000 },
    { name: "LEVELOPTIMAL, 53 × 53 stakes", value: await fastestMs(optimal), unit: "ms", atMost: 2000 },
    { name: "Its cut against LEVELPLANE's", value: cut(design) / cut(LEVELPLANE(mile, 100)), unit: "times", atMost: 1 },
    stakesGrowth("LEVELPLANE", plane),
    stakesGrowth("SURVEYGRID", survey),
    { name: "Largest request to insert a 60 × 60 form", value: await largestRequestMb(), unit: "MB", atMost: 5 },
  ];
}
