import type { Command } from "commander";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { messageOf } from "../core/errors";
import { sideload, trustedCertificate } from "./office-tools";
import { portOption } from "./port-option";
import { writeSite } from "./site-files";

interface Options {
  port: number;
  cert?: string;
  key?: string;
  sideload: boolean;
}

const HAS_DESKTOP_EXCEL = ["win32", "darwin"].includes(process.platform);

const webSteps = (manifest: string): string => `To load it in Excel on the web, in a browser on this machine:
  1. Open a workbook, and choose Home > Add-ins > More Settings.
  2. Choose Upload My Add-in, and give it ${manifest}
  3. If the browser asks whether Excel may reach your local network or this device, allow it.
  4. Choose Headgate on the Home tab.`;

async function readTls({ cert, key }: Options): Promise<{ cert: Buffer; key: Buffer }> {
  if (!cert !== !key) throw new Error("Give --cert and --key together.");
  const files = cert && key ? { cert, key } : await trustedCertificate();
  const { createSecureContext } = await import("node:tls");
  try {
    const tls = { cert: readFileSync(files.cert), key: readFileSync(files.key) };
    createSecureContext(tls);
    return tls;
  } catch (thrown) {
    throw new Error(
      `${files.cert} and ${files.key} are not a certificate and its key, in PEM form (${messageOf(thrown)}).`,
    );
  }
}

async function serveToExcel(options: Options): Promise<void> {
  const { serveFolder } = await import("./static-server");
  // Excel remembers where a sideloaded manifest is, so the place never changes.
  const folder = join(homedir(), ".headgate", "excel");
  const { url } = await serveFolder(folder, { port: options.port, tls: await readTls(options) });
  const manifest = writeSite(folder, url);
  console.log(`The add-in is served at ${url}`);
  const tried = options.sideload && HAS_DESKTOP_EXCEL;
  if (tried && (await sideload(folder))) console.log("Excel is opening. Choose Headgate on its Home tab.");
  else console.log(`${tried ? "Desktop Excel could not be opened. " : ""}${webSteps(manifest)}`);
  console.log("Leave this running while you use the add-in. Press Ctrl+C to stop.");
}

export function register(program: Command): void {
  program
    .command("excel")
    .description("serve the add-in over HTTPS on this machine, and sideload it into desktop Excel")
    .addOption(portOption())
    .option("--cert <file>", "a certificate for localhost that this machine trusts; by default one is installed")
    .option("--key <file>", "that certificate's private key")
    .option("--no-sideload", "only serve, and print the steps for Excel on the web")
    .action(serveToExcel);
}
