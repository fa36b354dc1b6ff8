import type { Highs } from "highs";
import { NoAnswer } from "../../../core/errors";
import type { Grid } from "../../../core/leveling/grid";
import { leastEarthwork, type LevelingProblem } from "../../../core/leveling/least-earthwork";
import { NOT_LOADED } from "./messages";

let loading: Promise<Highs> | undefined;

/** Solves on the calling thread. HiGHS is 3.5 MB of WebAssembly, so it is loaded on the first call and not before. */
export async function solveInThread(problem: LevelingProblem): Promise<Grid> {
  loading ??= import("highs").then(({ default: load }) => load());
  const highs = await loading.catch(() => {
    loading = undefined;
    throw new NoAnswer(NOT_LOADED);
  });
  try {
    return leastEarthwork(highs, problem);
  } catch (thrown) {
    // WebAssembly that has run out of memory cannot be used again.
    loading = undefined;
    throw thrown;
  }
}
