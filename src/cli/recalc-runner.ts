import type { ChildProcess } from "node:child_process";
import { STOPPING_SIGNALS } from "./disk";
import type { Answer, Question, Tasks } from "./recalc-worker";
import { takeWorker } from "./worker-process";

/** The engine keeps some memory from every workbook, so a long batch gets a new process now and then. */
const MOST_BYTES_IN_ONE_PROCESS = 5_000_000;

const CRASHED =
  "The engine crashed on it, most likely for lack of memory. Split it into smaller workbooks, or use Excel.";

/** Recalculates one file after another in a second process, which it replaces after a hang or a crash. */
export class Runner {
  private child: ChildProcess | undefined;
  private bytesDone = 0;
  /** Resolves once the last job has left this process, which may then be busy without holding it up. */
  sent: Promise<unknown> = Promise.resolve();

  constructor(private readonly timeoutSeconds?: number) {
    // A worker that is stuck in a calculation would never notice that this process has gone.
    process.once("exit", () => this.close());
    for (const signal of STOPPING_SIGNALS) {
      process.once(signal, () => {
        this.close();
        process.kill(process.pid, signal);
      });
    }
  }

  async run<Task extends keyof Tasks>(
    task: Task,
    job: Question<Task>["job"],
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    const child = (this.child ??= takeWorker());
    let timer: NodeJS.Timeout | undefined;
    const answer = await new Promise<Answer<Task>>((resolve) => {
      const abandon = (failure: string): void => {
        this.close();
        resolve({ failure });
      };
      const slow = `It did not finish in ${this.timeoutSeconds} s. Allow longer with --timeout, or use Excel.`;
      if (this.timeoutSeconds) timer = setTimeout(() => abandon(slow), this.timeoutSeconds * 1000);
      child.removeAllListeners("exit").removeAllListeners("error");
      child.on("exit", () => abandon(CRASHED)).on("error", () => abandon(CRASHED));
      this.sent = new Promise((sent) => child.once("message", resolve).send({ task, job }, sent));
    });
    clearTimeout(timer);
    this.bytesDone += "bytes" in job ? job.bytes.length : 0;
    if (this.bytesDone > MOST_BYTES_IN_ONE_PROCESS) this.close();
    if ("failure" in answer) throw new Error(answer.failure);
    return answer.outcome;
  }

  close(): void {
    this.child
      ?.removeAllListeners("exit")
      .removeAllListeners("error")
      .on("error", () => undefined);
    this.child?.kill("SIGKILL");
    this.child = undefined;
    this.bytesDone = 0;
  }
}
