import { NoAnswer } from "../../core/errors";
import { figure } from "../../core/figure";
import { airValveIn } from "../../core/pipeline/air-valve";
import { appurtenances } from "../../core/pipeline/appurtenances";
import type { PipelineCode } from "../../core/pipeline/codes";
import type { Fittings } from "../../core/pipeline/profile";
import { required } from "../cells/arguments";
import { tableFunction, valueFunction } from "../cells/define";
import { CODE, code, designFlow, elevations, nominalSize, optionalItems, stations, toProfile } from "./arguments";

export const APPURTENANCES = tableFunction({
  name: "APPURTENANCES",
  topic: "Pipeline",
  summary: "Every valve, drain and thrust block that Code 430 calls for along a profile, with its least size, in.",
  equation: "air valves at the stand, summits, the end, both sides of line valves and downward breaks over 10°",
  source: "CO652.0710(c)(1)(vii) to (xiv), and (d)",
  notes:
    'Size is "by design" where the publication sets none; IRRIG.PIPETHRUST sizes the thrust blocks. A flat summit or ' +
    "low point counts once, at its downstream end. The end needs no relief valve where a hydrant or a line valve is " +
    "at the last station. A change of grade over 10° either way is taken as abrupt, and gets a thrust block.",
  headers: ["Station (ft)", "Item", "Size (in)", "Reason"],
  args: [stations, elevations, nominalSize, optionalItems, code, designFlow],
  examples: [{ args: [[[0], [500], [900]], [[100], [103], [101]], 10], at: [4, 2], gives: 3 }],
  compute: (
    stationsFt: number[],
    elevationsFt: number[],
    nominalIn: number,
    fittings: Fittings[],
    pipelineCode: PipelineCode,
    flowGpm: number | undefined,
  ): (number | string)[][] =>
    appurtenances(toProfile(stationsFt, elevationsFt, fittings), { nominalIn, code: pipelineCode, flowGpm }).map(
      ({ stationFt, item, sizeIn, reason }) => [stationFt, item, sizeIn ?? "by design", reason],
    ),
});

export const AIRVALVESIZE = valueFunction({
  name: "AIRVALVESIZE",
  topic: "Pipeline",
  summary: "The least size of air and vacuum valve for a low-pressure plastic pipeline, in.",
  equation: "pipe of 4, 6, 8, 10 and 12 to 15 in: valve of 1-1/2, 2, 2-1/2, 3 and 4 in",
  source: "CO652.0710(d)(5)",
  notes: "A pipe between two tabled sizes takes the larger one's valve. The table ends at 15 in.",
  args: [nominalSize],
  examples: [
    { args: [10], gives: 3 },
    { args: ["8 PIP SDR 81"], gives: 2.5 },
  ],
  compute: (nominalIn: number): number => {
    const valveIn = airValveIn(nominalIn);
    if (valveIn !== undefined) return valveIn;
    throw new NoAnswer(
      `nominal_size is ${figure(nominalIn)} in, and the table of air valves ends at 15 in. See the standard.`,
    );
  },
});

export const VELOCITYLIMIT = valueFunction({
  name: "VELOCITYLIMIT",
  topic: "Pipeline",
  summary: "The highest velocity that a pipeline standard allows, ft/s.",
  equation: "5 ft/s under 430BB, 430DD (431), 430EE and 430GG; 7 ft/s under 430HH",
  source: "CO652.0710(c)(1)(iv)",
  notes: "It gives #N/A for 430AA, 430CC and 430FF, for which the publication lists no limit.",
  args: [required("code", code.description, CODE)],
  examples: [
    { args: ["430EE"], gives: 5 },
    { args: ["430HH"], gives: 7 },
  ],
  compute: ({ id, velocityLimitFps }: PipelineCode): number => {
    if (velocityLimitFps !== undefined) return velocityLimitFps;
    throw new NoAnswer(`CO652.0710 lists no velocity limit for Code ${id}.`);
  },
});
