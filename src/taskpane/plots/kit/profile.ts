import { areaY, line, type Markish, type PlotOptions } from "@observablehq/plot";
import { stationText } from "../../../core/pipeline/profile";
import type { Palette } from "./palette";

/** A station and an elevation, both in feet. */
export type Point = [stationFt: number, elevationFt: number];

/** The rows that have both figures. */
export function pointsOf(stations: (number | undefined)[], elevations: (number | undefined)[]): Point[] {
  return stations.flatMap((station, row): Point[] => {
    const elevation = elevations[row];
    return station === undefined || elevation === undefined ? [] : [[station, elevation]];
  });
}

const PIXELS_PER_STATION_TICK = 70;

/** A profile along a line: the ground with earth under it, then `marks`. The axis reaches every one of `others`. */
export function profileOptions(
  ground: Point[],
  others: Point[],
  marks: Markish[],
  palette: Palette,
  width: number,
): PlotOptions {
  const elevations = [...ground, ...others].map(([, elevation]) => elevation);
  const [lowest, highest] = [Math.min(...elevations), Math.max(...elevations)];
  const margin = Math.max(1, (highest - lowest) * 0.12);
  return {
    marginRight: 24,
    marginTop: 24,
    marginBottom: 34,
    x: { label: "Station", tickFormat: stationText, ticks: width / PIXELS_PER_STATION_TICK, inset: 16 },
    y: { label: "Elevation (ft)", domain: [lowest - margin, highest + margin], grid: true },
    marks: [
      areaY(ground, { x: "0", y1: lowest - margin, y2: "1", fill: palette.earth }),
      line(ground, { stroke: palette.ground, strokeWidth: 2 }),
      ...marks,
    ],
  };
}
