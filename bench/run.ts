/** `npm run bench [-- TOPIC…]`. Each benchmark has a process of its own, so that none warms or litters another's heap. */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describeFigure, misses, type Figure } from "./measure";

const SUFFIX = ".bench.ts";
const CHILD_FLAG = "--in-this-process";

type Benchmark = () => Promise<Figure[]>;

async function measure(topic: string): Promise<boolean> {
  const loaded = await import(pathToFileURL(join(__dirname, topic + SUFFIX)).href);
  // Node wraps a CommonJS module's exports in a `default` of its own.
  const benchmark: Benchmark = loaded.default.default ?? loaded.default;
  const figures = await benchmark();
  for (const figure of figures) console.log(describeFigure(figure));
  return figures.length > 0 && !figures.some(misses);
}

function measureApart(topic: string): boolean {
  console.log(`\n${topic}`);
  const args = [...process.execArgv, "--expose-gc", __filename, CHILD_FLAG, topic];
  return spawnSync(process.execPath, args, { stdio: "inherit" }).status === 0;
}

async function main(args: string[]): Promise<number> {
  if (args[0] === CHILD_FLAG) return (await measure(args[1])) ? 0 : 1;
  const topics = readdirSync(__dirname)
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => file.slice(0, -SUFFIX.length));
  const unknown = args.find((topic) => !topics.includes(topic));
  if (unknown) {
    console.error(`There is no benchmark "${unknown}". There are: ${topics.join(", ")}.`);
    return 2;
  }
  console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`);
  const failed = (args.length ? args : topics).filter((topic) => !measureApart(topic));
  console.log(failed.length ? `\nMissed a limit or did not finish: ${failed.join(", ")}.` : "\nEvery limit is met.");
  return failed.length ? 1 : 0;
}

void main(process.argv.slice(2)).then((status) => process.exit(status));
