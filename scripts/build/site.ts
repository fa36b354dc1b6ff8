/** dist/site: the add-in and the embedded sheet, each bundled apart so that Excel can never load the sheet's engine. */
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import webpack, { NormalModule, type Compilation, type Configuration, type Module } from "webpack";
import { helpPage } from "../../src/help/help-page";
import { functionsMetadata } from "../../src/hosts/excel/metadata";
import configurations from "../../webpack.config.js";
import { NOTICES, writeNotices } from "./notices";
import { ROOT, SITE } from "./parts";

/** The files whose code is in the output. Webpack merges most modules into a few. */
function bundledFiles({ chunks, chunkGraph }: Compilation): string[] {
  const filesOf = (module: Module): string[] =>
    module instanceof NormalModule
      ? [module.resource]
      : ((module as { modules?: Module[] }).modules ?? []).flatMap(filesOf);
  return [...chunks].flatMap((chunk) => chunkGraph.getChunkModules(chunk)).flatMap(filesOf);
}

async function bundle(name: string): Promise<void> {
  const configuration = (configurations as Configuration[]).find((one) => one.name === name)!;
  const stats = await new Promise<webpack.Stats>((resolve, reject) => {
    webpack(configuration, (error, done) => (done ? resolve(done) : reject(error)));
  });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  if (stats.hasWarnings()) console.error(stats.toString("errors-warnings"));
  writeNotices(join(SITE, name, NOTICES), bundledFiles(stats.compilation));
  cpSync(join(ROOT, "assets"), join(SITE, "assets"), { recursive: true });
  writeFileSync(join(SITE, "help.html"), helpPage());
}

export async function buildAddIn(): Promise<void> {
  await bundle("addin");
  writeFileSync(join(SITE, "functions.json"), JSON.stringify(functionsMetadata()));
}

export function buildSheet(): Promise<void> {
  return bundle("sheet");
}
