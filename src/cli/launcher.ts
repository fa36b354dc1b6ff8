#!/usr/bin/env node
/**
 * Runs the bundle of main.ts with the bytecode that the build kept, which spares each command compiling it.
 * V8 passes over bytecode of another version, and compiles as usual.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { startWorkerEarly, WORKER_ARGUMENT } from "./worker-process";

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** Bytecode takes time to load too, so a command gets only that of work like its own. */
function kindOf(command: string = ""): string {
  if (command === WORKER_ARGUMENT) return "worker";
  if (["report", "export"].includes(command)) return "folder";
  return ["eval", "new"].includes(command) ? "workbook" : "plain";
}

if (["recalc", "report", "export"].includes(process.argv[2])) startWorkerEarly();

// Node 20 would spend as long optimizing the engine's code as an ordinary workbook takes to calculate without that.
// Later versions have a quicker compiler for this stage, and no such flag.
if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1000000");

const [filename, bytecode] = [beside("commands.js"), beside(`${kindOf(process.argv[2])}.bytecode`)];
const script = new Script(readFileSync(filename, "latin1"), {
  filename,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});
if (process.env.HEADGATE_KEEP_BYTECODE) process.on("exit", () => writeFileSync(bytecode, script.createCachedData()));
(script.runInThisContext() as (require: NodeJS.Require, filename: string) => void)(createRequire(filename), filename);
