import type { Plugin } from "esbuild";
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import patchEngine from "./patch-engine.js";

const RXJS = dirname(require.resolve("rxjs/package.json"));

/** All that the engine takes from Univer's drawing code. With no grid, it only makes a skeleton and disposes of it. */
const NO_DRAWING = `
  const absent = () => { throw new Error("The command line has no grid."); };
  export class SpreadsheetSkeleton { dispose() {} }
  export const cjk = { hasCJKText: absent }, precisionTo = absent, buildDocTransform = absent;`;

/** Makes the command line's copy of Univer quicker to load and to run. Its version is pinned, so this cannot go stale unseen. */
export const leanEngine: Plugin = {
  name: "lean-engine",
  setup(build) {
    // The drawing code, with its hyphenation patterns, is two thirds of the bundle.
    build.onResolve({ filter: /^@univerjs\/(engine-render|docs)$/ }, () => ({ path: "drawing", namespace: "absent" }));
    build.onLoad({ filter: /./, namespace: "absent" }, () => ({ contents: NO_DRAWING }));
    // Under Node, rxjs offers its CommonJS build, from which nothing unused can be dropped.
    build.onResolve({ filter: /^rxjs(\/operators)?$/ }, ({ path }) => ({
      path: join(RXJS, "dist/esm", path.slice("rxjs".length), "index.js"),
      sideEffects: false,
    }));
    // For a message that is never shown, it would load all of Node's tools for timing.
    build.onLoad({ filter: /@univerjs[\\/]sheets-formula[\\/].*\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replaceAll("performance.now()", "Date.now()"),
    }));
    build.onLoad({ filter: patchEngine.files }, async ({ path }) => ({
      contents: patchEngine(await readFile(path, "utf8")),
    }));
  },
};
