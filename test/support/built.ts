import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { CLI, isFresh, ROOT, SITE, type Part } from "../../scripts/build/parts";

async function refresh(parts: Part[]) {
  if (parts.every(isFresh)) return;
  const args = ["--import", "tsx", join("scripts", "build", "main.ts"), ...parts];
  await promisify(execFile)(process.execPath, args, { cwd: ROOT });
}

/** Time enough for a `beforeAll` that may have to build. `npm test` builds first, so there it never has to. */
export const BUILD_TIMEOUT_MS = 600_000;

/** The folder dist/site, with these parts rebuilt if any source has changed. */
export async function builtSite(...parts: Part[]): Promise<string> {
  await refresh(parts.length ? parts : ["addin", "sheet"]);
  return SITE;
}

/** The command line's script, to run with `process.execPath`. It and the library are rebuilt if any source has changed. */
export async function builtCli(): Promise<string> {
  await refresh(["node"]);
  return CLI;
}
