import { NoAnswer } from "../../core/errors";
import { figure } from "../../core/figure";
import type { PipelineCode } from "../../core/pipeline/codes";
import {
  chooseReliefValve,
  noReliefRule,
  RELIEF_MODELS,
  RELIEF_VALVES,
  reliefSettingPsi,
  tooMuchForOneValve,
} from "../../core/pipeline/relief-valve";
import { required } from "../cells/arguments";
import { valueFunction } from "../cells/define";
import { choice, measure } from "../cells/kinds";
import { badValue, either } from "../cells/refusal";
import { code, designFlow, nominalSize } from "./arguments";

const TABLE_NOTE =
  "The makers' table is for valves set to open at 22 psi; for another setting, see the maker's own data.";

export const RELIEFVALVESIZE = valueFunction({
  name: "RELIEFVALVESIZE",
  topic: "Pipeline",
  summary: "The least size of pressure relief valve that a pipeline standard allows, in.",
  equation:
    "430AA, 430BB, 430DD (431), 430FF: pipe size / 4. 430CC, 430EE: the smallest tabled valve that passes the flow. 430GG: both",
  source: "CO652.0710(c)(1)(x) and (d)(4)",
  notes: `${TABLE_NOTE} Models of one size differ greatly: confirm yours with IRRIG.RELIEFVALVECAPACITY.`,
  args: [nominalSize, code, designFlow],
  examples: [
    { args: [10, "430EE", 1000], gives: 4 },
    { args: [8, "431"], gives: 2 },
  ],
  compute: (nominalIn: number, pipelineCode: PipelineCode, flowGpm: number | undefined): number => {
    if (pipelineCode.byCapacity && flowGpm === undefined) {
      throw badValue(`flow is missing. Code ${pipelineCode.id} sizes the valve to pass the design flow, in gpm.`);
    }
    const chosen = chooseReliefValve(pipelineCode, nominalIn, flowGpm);
    if (!chosen) throw noReliefRule(pipelineCode);
    if (chosen.valves > 1) throw tooMuchForOneValve(flowGpm ?? 0, chosen);
    return chosen.sizeIn;
  },
});

export const RELIEFVALVESETTING = valueFunction({
  name: "RELIEFVALVESETTING",
  topic: "Pipeline",
  summary: "The highest pressure at which a pressure relief valve may be set to open, psi.",
  equation: "430AA, 430BB, 430DD (431), 430FF: rating + 5 psi. 430CC, 430EE, 430GG: the pipe's working pressure",
  source: "CO652.0710(c)(1)(x)",
  args: [
    required(
      "rating",
      "The pipe's pressure rating, or allowable working pressure, psi.",
      measure({ noun: "a pressure rating", unit: "psi", min: 1, max: 2000 }),
    ),
    code,
  ],
  examples: [
    { args: [22], gives: 22 },
    { args: [100, "431"], gives: 105 },
  ],
  compute: (ratingPsi: number, pipelineCode: PipelineCode): number => reliefSettingPsi(pipelineCode, ratingPsi),
});

const OTHER_SPELLINGS = { AA96C: "AA-96C", AA9: "AA-9", AA6: "AA-6", "PR-900": "PR900", "PR-600": "PR600" };

export const RELIEFVALVECAPACITY = valueFunction({
  name: "RELIEFVALVECAPACITY",
  topic: "Pipeline",
  summary: "The flow that a Waterman or Fresno relief valve passes at 32.5 psi when set to open at 22 psi, gpm.",
  equation: "the makers' test data, as tabled",
  source: "CO652.0710(d)(4)",
  notes: TABLE_NOTE,
  args: [
    required("model", "The valve's model.", choice(RELIEF_MODELS, OTHER_SPELLINGS)),
    required("size", "The valve's size, in.", measure({ noun: "a valve size", unit: "in", min: 0.25, max: 24 })),
  ],
  examples: [{ args: ["PR900", 4], gives: 1045 }],
  compute: (model: string, sizeIn: number): number => {
    const sizes = RELIEF_VALVES.filter((valve) => valve.model === model);
    const valve = sizes.find((each) => each.sizeIn === sizeIn);
    if (valve) return valve.capacityGpm;
    throw new NoAnswer(
      `size is ${figure(sizeIn)} in. The table has the ${model} in ${either(sizes.map((each) => String(each.sizeIn)))} in.`,
    );
  },
});
