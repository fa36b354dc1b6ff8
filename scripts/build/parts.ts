/** What the build makes, and whether each part still matches the sources. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const ROOT = join(__dirname, "..", "..");
export const DIST = join(ROOT, "dist");
export const SITE = join(DIST, "site");
export const CLI = join(DIST, "cli", "main.mjs");

/** Each part, with a file that it writes. */
const OUTPUTS = {
  addin: join(SITE, "taskpane.html"),
  sheet: join(SITE, "index.html"),
  node: CLI,
  types: join(DIST, "lib", "index.d.mts"),
};

export type Part = keyof typeof OUTPUTS;
export const PARTS = Object.keys(OUTPUTS) as Part[];

const SOURCES = [
  "assets",
  "LICENSE",
  "manifest.xml",
  "package-lock.json",
  "package.json",
  "scripts/build",
  "src",
  "tsconfig.json",
  "webpack.config.js",
];

function filesAt(path: string): string[] {
  if (!existsSync(join(ROOT, path))) return [];
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path)).flatMap((name) => filesAt(`${path}/${name}`));
}

/** Of contents, not dates, which a checkout or a copy changes. */
export function sourcesDigest(): string {
  const hash = createHash("sha256");
  for (const file of SOURCES.flatMap(filesAt).sort()) hash.update(`\0${file}\0`).update(readFileSync(join(ROOT, file)));
  return hash.digest("hex");
}

function stamp(part: Part): string {
  return join(DIST, ".built", part);
}

export function isFresh(part: Part): boolean {
  return existsSync(OUTPUTS[part]) && existsSync(stamp(part)) && readFileSync(stamp(part), "utf8") === sourcesDigest();
}

/** Runs `make`. The part counts as fresh only if that succeeds, and only for the sources as they were at its start. */
export async function remake(part: Part, make: () => Promise<void>): Promise<void> {
  const digest = sourcesDigest();
  rmSync(stamp(part), { force: true });
  await make();
  mkdirSync(dirname(stamp(part)), { recursive: true });
  writeFileSync(stamp(part), digest);
}
