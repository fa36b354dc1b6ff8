import { messageOf, NoAnswer } from "../../../core/errors";
import type { LevelingProblem } from "../../../core/leveling/least-earthwork";
import { solveInThread } from "./in-thread";
import type { Reply } from "./messages";

self.onmessage = async ({ data, ports: [port] }: MessageEvent<LevelingProblem>): Promise<void> => {
  const reply: Reply = await solveInThread(data).then(
    (design) => ({ design }),
    (thrown: unknown) => ({
      failure: messageOf(thrown),
      noAnswer: thrown instanceof NoAnswer,
    }),
  );
  port.postMessage(reply);
};
