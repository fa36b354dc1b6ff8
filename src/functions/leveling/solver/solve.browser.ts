import { NoAnswer } from "../../../core/errors";
import type { Grid } from "../../../core/leveling/grid";
import type { LevelingProblem } from "../../../core/leveling/least-earthwork";
import { NOT_LOADED, type Reply } from "./messages";

let shared: Worker | undefined;

/** Solves in a worker, which starts on the first call, so that the pane and the other functions keep answering. */
export function solve(problem: LevelingProblem): Promise<Grid> {
  const worker = (shared ??= new Worker(/* webpackChunkName: "solver" */ new URL("./worker.ts", import.meta.url)));
  const { port1, port2 } = new MessageChannel();
  return new Promise<Grid>((resolve, reject) => {
    const broken = (): void => {
      worker.terminate();
      if (shared === worker) shared = undefined;
      reject(new NoAnswer(NOT_LOADED));
    };
    worker.addEventListener("error", broken);
    port1.onmessage = ({ data }: MessageEvent<Reply>): void => {
      worker.removeEventListener("error", broken);
      if ("design" in data) resolve(data.design);
      else reject(data.noAnswer ? new NoAnswer(data.failure) : new Error(data.failure));
    };
    worker.postMessage(problem, [port2]);
  }).finally(() => port1.close());
}
