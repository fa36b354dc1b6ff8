import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT } from "./parts";

const LOCK = join(ROOT, ".cache", "build.lock");

function tryToTake(): boolean {
  try {
    writeFileSync(LOCK, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    return false;
  }
}

function holderHasDied(): boolean {
  try {
    const holder = Number(readFileSync(LOCK, "utf8"));
    // Signal 0 only asks whether the process exists.
    if (holder) process.kill(holder, 0);
    return holder === process.pid;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ENOENT";
  }
}

/** Waits for any other build in this folder, then keeps others out until this process ends: jest's workers may all ask at once. */
export async function takeBuildLock(): Promise<void> {
  mkdirSync(dirname(LOCK), { recursive: true });
  while (!tryToTake()) {
    if (holderHasDied()) rmSync(LOCK, { force: true });
    else await sleep(200);
  }
  process.on("exit", () => rmSync(LOCK, { force: true }));
}
