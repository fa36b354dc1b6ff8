/** Prints the processor time that the checkout in a given folder takes over a 60 × 60 leveling form, in any release. */
import { existsSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { join } from "node:path";
import { field } from "./leveling-field";

export interface FormTimes {
  openMs: number;
  editMs: number;
  cutCuYd: number;
}

const EDITS = 5;
const load = createRequire(join(process.argv[2], "package.json"));

/** Loads Univer as the checkout's embedded sheet is built to. */
function tuneEngine(): void {
  const script = join(process.argv[2], "scripts", "build", "patch-engine.js");
  if (!existsSync(script)) return;
  const patchEngine = load(script);
  const modules = Module.prototype as unknown as { _compile(source: string, file: string): unknown };
  const compile = modules._compile;
  modules._compile = function (source: string, file: string): unknown {
    return compile.call(this, patchEngine.files.test(file) ? patchEngine(source) : source, file);
  };
}

async function processorMs(work: () => Promise<unknown>): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

async function measure(): Promise<FormTimes> {
  tuneEngine();
  const { landLeveling, levelingForm } = load("./src/forms/leveling/land-leveling.ts");
  const { openForm } = load("./test/support/form.ts") as typeof import("../test/support/form");
  const [ground, sizes] = [field(60), { rows: 60, columns: 60, benches: 3 }];
  const spec = levelingForm
    ? levelingForm({ ...sizes, spacingFt: 100, ground }).build({ example: false })
    : landLeveling.build({ example: false, sizes, entries: { ground } });
  let form!: Awaited<ReturnType<typeof openForm>>;
  const openMs = await processorMs(async () => (form = await openForm(spec)));
  const { row, column } = spec.names.ground;
  const editsMs: number[] = [];
  for (let edit = 1; edit <= EDITS; edit += 1) {
    const value = ground[30][30] + edit / 10;
    editsMs.push(
      await processorMs(async () => {
        await form.workbook.write(form.sheet, [{ row: row + 30, column: column + 30, value }]);
        await form.workbook.engine.calculation.settled();
      }),
    );
  }
  return { openMs, editMs: Math.min(...editsMs), cutCuYd: Number(form.get("total_cut")) };
}

void measure().then((times) => {
  console.log(JSON.stringify(times));
  process.exit(0);
});
