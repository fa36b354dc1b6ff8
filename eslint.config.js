const path = require("node:path");
const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** The folders of src that each may import, besides itself. */
const MAY_IMPORT = {
  core: [],
  functions: ["core"],
  sheet: [],
  help: ["core", "functions"],
  forms: ["core", "functions", "sheet"],
  audit: ["core", "functions", "sheet"],
  taskpane: ["core", "functions", "sheet", "help", "forms", "audit"],
  hosts: ["core", "functions", "sheet", "help", "forms", "audit", "taskpane"],
  cli: ["core", "functions", "sheet", "help", "forms", "audit", "taskpane", "hosts"],
  "index.ts": ["core", "functions"],
};

/** Imports that are kept to some folders of src. Excel must never load the embedded sheet's engine. */
const KEPT_TO = [
  { target: /^@univerjs\//, folders: ["hosts/embedded", "hosts/recalc"] },
  { target: /^src\/hosts\/(embedded|recalc)(\/|$)/, folders: ["hosts/embedded", "hosts/recalc", "hosts/xlsx", "cli"] },
];

const fromRoot = (file) => path.relative(__dirname, file).replaceAll(path.sep, "/");

function objection(file, specifier) {
  const target = specifier.startsWith(".") ? fromRoot(path.resolve(path.dirname(file), specifier)) : specifier;
  const kept = KEPT_TO.find((rule) => rule.target.test(target));
  if (kept && !kept.folders.some((folder) => fromRoot(file).startsWith(`src/${folder}/`)))
    return `Only ${kept.folders.join(", ")} may import ${target}.`;
  if (target === specifier || target === "package.json") return undefined;
  const from = fromRoot(file).split("/")[1];
  const [top, to] = target.split("/");
  const allowed = [from, ...(MAY_IMPORT[from] ?? [])];
  return top === "src" && allowed.includes(to) ? undefined : `${from} may import only ${allowed.join(", ")}.`;
}

const oneWayImports = {
  meta: { type: "problem", schema: [] },
  create: (context) => ({
    "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType"({ source }) {
      const message = typeof source?.value === "string" && objection(context.filename, source.value);
      if (message) context.report({ node: source, message });
    },
  }),
};

const OFFICE_GLOBALS = ["Office", "OfficeExtension", "OfficeRuntime", "Excel", "CustomFunctions"];

module.exports = [
  { ignores: ["dist", ".cache"] },
  { linterOptions: { reportUnusedDisableDirectives: "error" } },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ["**/*.{ts,tsx}"] })),
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["**/*.{ts,tsx}"],
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-new-func": "error",
      "no-warning-comments": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { headgate: { rules: { "one-way-imports": oneWayImports } } },
    rules: {
      "headgate/one-way-imports": "error",
      "@typescript-eslint/explicit-function-return-type": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/hosts/excel/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        {
          globals: OFFICE_GLOBALS.map((name) => ({ name, message: "Only src/hosts/excel touches Office.js." })),
          checkGlobalObject: true,
        },
      ],
    },
    languageOptions: { globals: { window: "readonly", self: "readonly" } },
  },
  {
    files: ["src/hosts/excel/**/*.{ts,tsx}"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
  },
  {
    files: ["test/**"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "no-restricted-syntax": [
        "error",
        {
          selector: "MemberExpression[object.name=/^(it|test|describe)$/][property.name=/^(skip|only|todo)$/]",
          message: "Every test runs.",
        },
      ],
    },
  },
];
