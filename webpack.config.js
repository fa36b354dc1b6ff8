const path = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlWebpackPlugin = require("html-webpack-plugin");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { IgnorePlugin, NormalModuleReplacementPlugin } = require("webpack");
const patchEngine = require("./scripts/build/patch-engine.js");

const TARGET = "es2020";
/** Terser is far slower than esbuild, and makes this file a seventh smaller. */
const BEFORE_FUNCTIONS_ANSWER = /^addin\/main\.\w+\.js$/;

/** One page and its bundles, which go in a folder named for it. Every address is relative, so any sub-path works. */
function page({ name, host, html }) {
  const hashed = (extension) => `${name}/[name].[contenthash:10]${extension}`;
  return {
    name,
    mode: "production",
    context: __dirname,
    target: ["web", TARGET],
    entry: { main: `./src/hosts/${host}/main.ts` },
    output: {
      path: path.join(__dirname, "dist", "site"),
      filename: hashed(".js"),
      assetModuleFilename: hashed("[ext]"),
      clean: { keep: (file) => file !== name && !file.startsWith(`${name}/`) },
    },
    // Where browsers need other code than Node does, x.browser.ts stands in for x.ts.
    resolve: { extensions: [".browser.ts", ".ts", ".tsx", ".js", ".mjs", ".json"] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } },
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"], sideEffects: true },
        // Its only dynamic imports are 5 MB of hyphenation patterns, for the languages that franc-min finds.
        { test: /[\\/]@univerjs[\\/]engine-render[\\/].*\.js$/, parser: { import: false } },
        { test: patchEngine.files, loader: require.resolve("./scripts/build/patch-engine.js") },
        { test: /\.wasm$/, type: "asset/resource" },
      ],
    },
    plugins: [
      // These packages name Node's modules in branches that a browser never takes.
      new IgnorePlugin({ resourceRegExp: /^node:/, contextRegExp: /[\\/]highs[\\/]/ }),
      // A spreadsheet does not hyphenate, so every text's language is "undetermined".
      new NormalModuleReplacementPlugin(/^franc-min$/, 'data:text/javascript,export const franc = () => "und"'),
      new HtmlWebpackPlugin({ template: `./src/hosts/${host}/${html}`, filename: html, minify: false }),
      new MiniCssExtractPlugin({ filename: hashed(".css") }),
    ],
    optimization: {
      minimizer: [
        new EsbuildPlugin({ target: TARGET, css: true, legalComments: "none", exclude: BEFORE_FUNCTIONS_ANSWER }),
        new MinimizerPlugin({ test: BEFORE_FUNCTIONS_ANSWER, extractComments: false }),
      ],
    },
    cache: {
      type: "filesystem",
      cacheDirectory: path.join(__dirname, ".cache", "webpack"),
      buildDependencies: { config: [__filename] },
    },
    performance: false,
  };
}

module.exports = [
  page({ name: "addin", host: "excel", html: "taskpane.html" }),
  page({ name: "sheet", host: "embedded", html: "index.html" }),
];
