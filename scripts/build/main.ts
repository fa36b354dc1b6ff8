/** `npm run build [-- PART…]`. A part whose sources have not changed is left as it is. */
import { messageOf } from "../../src/core/errors";
import { takeBuildLock } from "./lock";
import { isFresh, PARTS, remake, type Part } from "./parts";

const MAKERS: Record<Part, () => Promise<void>> = {
  addin: async () => (await import("./site")).buildAddIn(),
  sheet: async () => (await import("./site")).buildSheet(),
  node: async () => (await import("./node")).buildNode(),
  types: async () => (await import("./types")).buildTypes(),
};

async function main(asked: string[]): Promise<void> {
  const unknown = asked.find((part) => !(part in MAKERS));
  if (unknown) throw new Error(`There is no part "${unknown}". There are: ${PARTS.join(", ")}.`);
  await takeBuildLock();
  for (const part of asked.length ? (asked as Part[]) : PARTS) {
    if (isFresh(part)) continue;
    // On stderr, since `npm pack` runs the build and its callers read the tarball's name from stdout.
    process.stderr.write(`Building ${part}… `);
    const start = performance.now();
    await remake(part, MAKERS[part]);
    process.stderr.write(`${((performance.now() - start) / 1000).toFixed(1)} s\n`);
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(`\n${messageOf(error)}`);
  process.exitCode = 1;
});
