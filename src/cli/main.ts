/** The command line, or the second process that calculates a file for it. launcher.ts runs it once it is built. */
import { WORKER_ARGUMENT } from "./worker-process";

void (process.argv[2] === WORKER_ARGUMENT ? import("./recalc-worker") : import("./run-program"));
