/** dist/site: the add-in and the embedded sheet, each bundled apart so that Excel can never load the sheet's engine. */
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import webpack, { type Configuration } from "webpack";
import configurations from "../../webpack.config.js";
import { ROOT, SITE } from "./parts";

function bundle(name: string): Promise<void> {
  const configuration = (configurations as Configuration[]).find((one) => one.name === name)!;
  if (!existsSync(join(ROOT, Object.values(configuration.entry!)[0]))) return Promise.resolve();
  return new Promise((resolve, reject) => {
    webpack(configuration, (error, stats) => {
      if (error || !stats) return reject(error);
      if (stats.hasErrors()) return reject(new Error(stats.toString("errors-only")));
      if (stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
      resolve();
    });
  });
}

function copyAssets(): void {
  mkdirSync(SITE, { recursive: true });
  if (existsSync(join(ROOT, "assets"))) cpSync(join(ROOT, "assets"), join(SITE, "assets"), { recursive: true });
}

export async function buildAddIn(): Promise<void> {
  copyAssets();
  const metadata = join(ROOT, "src/hosts/excel/metadata.ts");
  if (existsSync(metadata))
    writeFileSync(join(SITE, "functions.json"), JSON.stringify((await import(metadata)).functionsMetadata()));
  await bundle("addin");
}

export async function buildSheet(): Promise<void> {
  copyAssets();
  await bundle("sheet");
}
