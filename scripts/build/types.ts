/** The library's declarations: one CommonJS tree, which the ES module's declaration re-exports. */
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { compilerOptions } from "../../tsconfig.json";
import { DIST, ROOT } from "./parts";

export async function buildTypes(): Promise<void> {
  const outDir = join(DIST, "lib", "types");
  rmSync(outDir, { recursive: true, force: true });
  const program = ts.createProgram([join(ROOT, "src", "index.ts")], {
    ...ts.convertCompilerOptionsFromJson(compilerOptions, ROOT).options,
    types: ["node"],
    typeRoots: [join(ROOT, "node_modules", "@types")],
    incremental: false,
    tsBuildInfoFile: undefined,
    declaration: true,
    emitDeclarationOnly: true,
    // `npm run typecheck` does the checking.
    noCheck: true,
    rootDir: join(ROOT, "src"),
    outDir,
  });
  const { diagnostics } = program.emit();
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  for (const file of ["index.d.cts", "index.d.mts"])
    writeFileSync(join(DIST, "lib", file), 'export * from "./types/index.js";\n');
}
