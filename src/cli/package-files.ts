import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** This file is two folders deep both as source and as a bundle. */
const PACKAGE_ROOT = join(fileURLToPath(import.meta.url), "..", "..", "..");

export const MANIFEST_FILE = join(PACKAGE_ROOT, "manifest.xml");

/** The built site's folder, which must hold these pages. */
export function siteFolder(...pages: string[]): string {
  const folder = join(PACKAGE_ROOT, "dist", "site");
  const missing = pages.find((page) => !existsSync(join(folder, page)));
  if (missing) throw new Error(`${join(folder, missing)} is missing. Run "npm run build", or install Headgate again.`);
  return folder;
}
