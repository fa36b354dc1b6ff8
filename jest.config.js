module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts", "**/*.test.tsx"],
  transform: {
    "\\.(tsx?|js)$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
  // Univer's CommonJS build requires a few packages that ship only as ES modules.
  moduleNameMapper: { "^lodash-es$": "lodash" },
  transformIgnorePatterns: [
    "/node_modules/(?!(delaunator|robust-predicates|kdbush|franc-min|trigram-utils|n-gram|collapse-white-space)/)",
    "/dist/",
  ],
  testTimeout: 120_000,
  // Jest would leave one of two cores idle.
  maxWorkers: Math.max(2, Math.floor(require("node:os").availableParallelism() / 2)),
};
