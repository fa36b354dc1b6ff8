/**
 * `tsx scripts/prove-package.ts [SOURCE]`. Installs Headgate in an empty folder, and uses it there as the README says.
 * SOURCE is anything that npm installs, such as a git URL. By default it is this folder's tarball.
 */
import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bin, dependencies } from "../package.json";
import { startCli } from "../test/support/cli";
import { ROOT } from "./build/parts";

const folder = mkdtempSync(join(tmpdir(), "headgate-package-"));
const shell = (command: string, cwd: string = folder): string => execSync(command, { cwd, encoding: "utf8" });
const node = (...args: string[]): string => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
const headgate = (args: string): string => shell(`npx --no headgate ${args}`);

/** Table CO7-6 prints 14.02. LEVELOPTIMAL is the one function that needs files beside the bundle. */
const USE = `
  const loss: number = headgate.HWFRICTION(1000, 8);
  // @ts-expect-error Without real types, this line would pass, and so the check would fail.
  const wrong: string = headgate.HWFRICTION(1000, 8);
  const [{ args, at = [0, 0], gives, within = 1e-9 }] = headgate.LEVELOPTIMAL.definition.examples;
  headgate.LEVELOPTIMAL(...(args as [number[][]])).then((rows) => {
    console.log(loss.toFixed(2), Math.abs(Number(rows[at[0]][at[1]]) - Number(gives)) <= within);
  });`;

function install(source: string | undefined): void {
  const tarball = (): string => join(folder, shell(`npm pack --silent --pack-destination "${folder}"`, ROOT).trim());
  writeFileSync(join(folder, "package.json"), "{}");
  shell(`npm install --no-audit --no-fund --prefer-offline "${source ?? tarball()}"`);
  const installed = readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."));
  assert.deepEqual(installed.sort(), ["headgate", ...Object.keys(dependencies)].sort());
}

function proveLibrary(): void {
  writeFileSync(join(folder, "esm.mts"), `import * as headgate from "headgate";${USE}`);
  writeFileSync(join(folder, "common.cts"), `import headgate = require("headgate");${USE}`);
  node(
    require.resolve("typescript/bin/tsc"),
    ..."--strict --module node16 --target es2022 esm.mts common.cts".split(" "),
  );
  for (const file of ["esm.mjs", "common.cjs"]) assert.equal(node(file).trim(), "14.02 true");
}

function proveCommands(): void {
  assert.match(headgate('eval "=ROUND(IRRIG.HWFRICTION(1000,8),2)"'), /14\.02/);
  headgate("new tailwater-pump --example -o pump.xlsx");
  assert.match(headgate("recalc pump.xlsx --set flow=600 -o changed.xlsx"), /500.*600/);
  headgate("site --url https://example.org/headgate -o www");
  assert.ok(readdirSync(join(folder, "www")).includes("manifest.xml"));
}

async function proveStart(): Promise<void> {
  const { url, stop } = await startCli(join(folder, "node_modules", "headgate", bin.headgate), [
    "start",
    "--port",
    "0",
  ]);
  try {
    const [script] = /sheet\/main\.\w+\.js/.exec(await (await fetch(url)).text())!;
    assert.equal((await fetch(url + script, { method: "HEAD" })).status, 200);
  } finally {
    await stop();
  }
}

async function main(): Promise<void> {
  try {
    install(process.argv[2]);
    proveLibrary();
    proveCommands();
    await proveStart();
    console.log("The package installs, and its library and commands work.");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

void main();
