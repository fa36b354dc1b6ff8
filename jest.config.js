const patchEngine = require("./scripts/build/patch-engine.js");

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts", "**/*.test.tsx"],
  transform: {
    [patchEngine.files.source]: require.resolve("./scripts/build/patch-engine.js"),
    "\\.(tsx?|js)$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
  // Univer's CommonJS build requires a few packages that ship only as ES modules.
  moduleNameMapper: {
    "^lodash-es$": "lodash",
    // Plot and d3 are ES modules too, but each comes with a bundle that needs no transforming.
    "^@observablehq/plot$": "<rootDir>/node_modules/@observablehq/plot/dist/plot.umd.js",
    "^d3@": "<rootDir>/node_modules/d3/dist/d3.min.js",
    "^#binary-trie$": "<rootDir>/node_modules/unicode-properties/binaryTrie.browser.js",
    // In one file, with the ES modules that it depends on.
    "^linkedom$": "<rootDir>/node_modules/linkedom/worker.js",
  },
  transformIgnorePatterns: [
    "/node_modules/(?!(@univerjs/engine-formula|fontkit|linebreak|unicode-properties|unicode-trie|brotli|dfa|@noble/\\w+|linkedom|delaunator|robust-predicates|kdbush|franc-min|trigram-utils|n-gram|collapse-white-space)/)",
    "<rootDir>/dist/",
  ],
  // Looking up a global in Jest's sandbox is slow enough to double the time that the engine takes.
  sandboxInjectedGlobals: [
    "Array",
    "Boolean",
    "JSON",
    "Map",
    "Math",
    "Number",
    "Object",
    "Set",
    "String",
    "Symbol",
    "WeakMap",
  ],
  testTimeout: 120_000,
  // A worker ends with a heap of up to 2 GB, and may need more than Jest's half second to free it.
  workerGracefulExitTimeout: 20_000,
  // Jest would leave one of two cores idle.
  maxWorkers: Math.max(2, Math.floor(require("node:os").availableParallelism() / 2)),
};
