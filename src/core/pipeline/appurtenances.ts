import { airValveIn } from "./air-valve";
import { shapes, type Shape } from "./alignment";
import { LOW_PRESSURE_PLASTIC, type PipelineCode } from "./codes";
import type { Fittings, ProfilePoint } from "./profile";
import { chooseReliefValve, TESTED_SETTING_PSI } from "./relief-valve";
import { thrustReasons } from "./thrust";

export const ITEM = {
  checkValve: "Check valve",
  stand: "Stand",
  reliefValve: "Pressure relief valve",
  airValve: "Air and vacuum valve",
  drain: "Drain",
  flushValve: "Flush valve",
  thrustBlock: "Thrust block",
} as const;

export type Item = (typeof ITEM)[keyof typeof ITEM];

export interface Appurtenance {
  stationFt: number;
  item: Item;
  /** The least size; undefined where the publication sets none. */
  sizeIn: number | undefined;
  reason: string;
}

export interface Line {
  nominalIn: number;
  code: PipelineCode;
  flowGpm: number | undefined;
}

/** The rule that sized the relief valves, in a few words. */
function reliefSizing({ code, nominalIn, flowGpm }: Line): { sizeIn: number | undefined; basis: string } {
  const choice = chooseReliefValve(code, nominalIn, flowGpm);
  if (!choice) return { sizeIn: undefined, basis: code.byCapacity ? "must pass the design flow" : "see the standard" };
  const { sizeIn, valves, models } = choice;
  if (models.length === 0) {
    return { sizeIn, basis: `1/4 of the pipe size${code.byCapacity ? ", and must pass the design flow" : ""}` };
  }
  const count = valves > 1 ? `${valves} valves, ` : "";
  return { sizeIn, basis: `${count}${models.join(" or ")}, by the ${TESTED_SETTING_PSI} psi table` };
}

/** The reasons for each air valve at a station. One valve serves them all, but a line valve has one on each side. */
function airValveReasons(fittings: Fittings, shape: Shape, isStart: boolean, isEnd: boolean): string[][] {
  const upstream = [];
  if (isStart) upstream.push("on the pump stand");
  if (shape.summit) upstream.push("summit");
  if (shape.sharpBreakDegrees < 0)
    upstream.push(`downward change of grade of ${(-shape.sharpBreakDegrees).toFixed(1)}°`);
  const atEnd = isEnd ? ["end of the line"] : [];
  const valves = fittings.lineValve
    ? [
        [...upstream, "upstream of the line valve"],
        ["downstream of the line valve", ...atEnd],
      ]
    : [[...upstream, ...atEnd]];
  if (fittings.vent && valves[0].length > 0) valves[0].push("the open vent may serve instead");
  return valves;
}

/** All that CO652.0710(c)(1) and (d) call for along a profile, by station. */
export function appurtenances(points: readonly ProfilePoint[], line: Line): Appurtenance[] {
  const relief = reliefSizing(line);
  const airIn = airValveIn(line.nominalIn);
  const airBasis = airIn !== undefined && line.code !== LOW_PRESSURE_PLASTIC ? ["sized as for 430EE"] : [];
  const list: Appurtenance[] = [];

  shapes(points).forEach((shape, index) => {
    const { stationFt, fittings } = points[index];
    const [isStart, isEnd] = [index === 0, index === points.length - 1];
    const add = (item: Item, sizeIn: number | undefined, reasons: string[]): void => {
      const text = reasons.join("; ");
      if (text) list.push({ stationFt, item, sizeIn, reason: text[0].toUpperCase() + text.slice(1) });
    };

    if (isStart) {
      add(ITEM.checkValve, line.nominalIn, ["between the pump discharge and the stand"]);
      add(ITEM.stand, line.nominalIn, ["at the pump discharge, or a dogleg; no smaller than the pipe"]);
      add(ITEM.reliefValve, relief.sizeIn, ["on the pump stand", relief.basis]);
    }
    if (isEnd && !fittings.hydrant && !fittings.lineValve) {
      add(ITEM.reliefValve, relief.sizeIn, ["end of the line", relief.basis]);
    }
    for (const reasons of airValveReasons(fittings, shape, isStart, isEnd)) {
      if (reasons.length > 0) add(ITEM.airValve, airIn, [...reasons, ...airBasis]);
    }
    if (shape.lowPoint) add(ITEM.drain, undefined, ["low point, if the line can freeze or its maker advises it"]);
    if (isEnd) add(ITEM.flushValve, undefined, ["end of the line, if sediment can gather"]);
    add(ITEM.thrustBlock, undefined, thrustReasons(fittings, shape, isEnd));
  });
  return list;
}
