import { fork, type ChildProcess } from "node:child_process";

export const WORKER_ARGUMENT = "--recalc-worker";

/** Starts the command line's `script` again, as the process that recalculates. */
export function forkWorker(script: string, execArgv: string[], env: NodeJS.ProcessEnv): ChildProcess {
  return fork(script, [WORKER_ARGUMENT], {
    // A larger heap at the start spares a calculation most of its collections.
    execArgv: [...execArgv, "--min-semi-space-size=16", "--initial-old-space-size=128"],
    // Node loads these certificates at every start, though the worker opens no connection.
    env: { ...env, NODE_EXTRA_CA_CERTS: undefined },
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
}

/** The launcher and the commands are separate bundles, so each has its own copy of this file. */
const shared = globalThis as { earlyWorker?: ChildProcess };

const forkOwnWorker = (): ChildProcess => forkWorker(process.argv[1], process.execArgv, process.env);

/** Lets a worker load while the command does. One that is never taken ends with this process. */
export function startWorkerEarly(): void {
  const worker = (shared.earlyWorker = forkOwnWorker().on("error", () => undefined));
  worker.unref();
  worker.channel?.unref();
}

export function takeWorker(): ChildProcess {
  const worker = shared.earlyWorker?.connected ? shared.earlyWorker : forkOwnWorker();
  shared.earlyWorker = undefined;
  worker.ref();
  worker.channel?.ref();
  return worker;
}
