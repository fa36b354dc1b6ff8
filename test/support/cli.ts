import { spawn, spawnSync, type SpawnOptions } from "node:child_process";
import { once } from "node:events";

/** Runs the built command line to its end. */
export function runCli(cli: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], { encoding: "utf8", timeout: 60_000 });
  return { status, stdout, stderr };
}

/** Starts a command that serves, and resolves once it says how to stop it. Rejects with its output if it ends first. */
export async function startCli(cli: string, args: string[], options: SpawnOptions = {}) {
  const child = spawn(process.execPath, [cli, ...args], options);
  let output = "";
  await new Promise<void>((resolve, reject) => {
    const hear = (text: Buffer) => (output += text).includes("Ctrl+C") && resolve();
    child.stdout!.on("data", hear);
    child.stderr!.on("data", hear);
    child.on("close", (status) => reject(new Error(`Ended with ${status}: ${output}`)));
  });
  return {
    output,
    url: /https?:\/\/localhost:\d+\//.exec(output)![0],
    stop: () => (child.kill(), once(child, "close")),
  };
}
