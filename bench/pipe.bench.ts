import { APPURTENANCES, HWFRICTION, PIPEPROFILE } from "../src";
import { fastestMs, growth, type Figure } from "./measure";

const ROWS = 100_000;

function broadcastRatio(): number {
  const flows = Array.from({ length: ROWS }, (_, row) => [1 + row / 50]);
  const bore = 8;
  const bareMs = fastestMs(() => flows.map(([flow]) => [1000 * ((3.552 * flow) / (150 * bore ** 2.63)) ** (1 / 0.54)]));
  return fastestMs(() => HWFRICTION(flows, bore)) / bareMs;
}

/** Rolling ground, with a hydrant at every hundredth station and a vent between. */
function line(stations: number): Record<"profile" | "appurtenances", () => unknown> {
  const rows = Array.from({ length: stations }, (_, row) => row);
  const distances = rows.map((row) => [row * 5]);
  const ground = rows.map((row) => [500 + 3 * Math.sin(row / 40) - row / 500]);
  const items = rows.map((row) => [{ 99: "hydrant", 50: "vent" }[row % 100] ?? ""]);
  return {
    profile: () => PIPEPROFILE(distances, ground, items, 4, 4),
    appurtenances: () => APPURTENANCES(distances, ground, 10, items),
  };
}

export default async function pipe(): Promise<Figure[]> {
  const [small, large] = [line(1000), line(10_000)];
  const sizes = "10,000 stations and 100 hydrants against a tenth of both";
  return [
    { name: "HWFRICTION on 100,000 rows, against a bare loop", value: broadcastRatio(), unit: "times", atMost: 5 },
    growth(`PIPEPROFILE, ${sizes}`, small.profile, large.profile),
    growth(`APPURTENANCES, ${sizes}`, small.appurtenances, large.appurtenances),
  ];
}
