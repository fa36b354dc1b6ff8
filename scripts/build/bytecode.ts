/** Runs the built command line on an example, so that its launcher keeps the bytecode of all that the work needed. */
import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Question } from "../../src/cli/recalc-worker";
import { forkWorker } from "../../src/cli/worker-process";
import { CLI } from "./parts";

const env = { ...process.env, HEADGATE_KEEP_BYTECODE: "yes" };

const headgate = (...args: string[]): Promise<unknown> =>
  promisify(execFile)(process.execPath, [CLI, ...args], { env });

async function work(file: string): Promise<void> {
  const worker = forkWorker(CLI, [], env);
  worker.send({ task: "recalculate", job: { bytes: readFileSync(file), options: {} } } satisfies Question);
  const [answer] = await once(worker, "message");
  if ("failure" in answer) throw new Error(`The built worker failed: ${answer.failure}`);
  worker.disconnect();
  const [status] = await once(worker, "exit");
  if (status !== 0) throw new Error(`The built worker ended with ${status}.`);
}

export async function keepBytecode(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "headgate-build-"));
  const file = join(folder, "job.xlsx");
  try {
    await Promise.all([headgate("--version"), headgate("new", "tailwater-job", "--example", "-o", file)]);
    await headgate("report", file, "-o", join(folder, "job.pdf"));
    await work(file);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
