import { InvalidArgumentError, Option, type Command } from "commander";
import { messageOf } from "../core/errors";
import type { RecalcOptions } from "../recalc/recalculate";
import type { Report } from "../recalc/report";
import type { Setting } from "../recalc/set-inputs";
import type { AddInSource } from "../xlsx/write/binding";
import { addInOption } from "./add-in-option";
import { makeFolder, readWorkbook, writeAtomically, wrote } from "./disk";
import { EXIT } from "./exit";
import { plan, type Task } from "./recalc-plan";
import { describe, describeBatch, type Outcome } from "./recalc-report";
import { Runner } from "./recalc-runner";
import { harmless } from "./show-value";

type FileOptions = RecalcOptions & { addIn?: AddInSource };

interface Options extends FileOptions {
  output?: string;
  inPlace?: boolean;
  json?: boolean;
  strict?: boolean;
  timeout: number;
}

const TIMEOUT_SECONDS = { usual: 180, most: 86_400 };

function addSetting(text: string, settings: Setting[] = []): Setting[] {
  // A sheet's name may hold an equals sign, within its quotes.
  const [, target, value] = /^((?:'(?:[^']|'')*'!)?[^=]+)=(.*)$/s.exec(text) ?? [];
  if (!target) throw new InvalidArgumentError("Write it as NAME=VALUE, such as flow=500 or Sheet1!B3=500.");
  return [...settings, { target: target.trim(), text: value }];
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= TIMEOUT_SECONDS.most) return Number(text);
  throw new InvalidArgumentError(`Give a number of seconds, up to ${TIMEOUT_SECONDS.most}.`);
}

/** A formula that could not be computed, and has no saved value either, is as bad as an error. */
function statusOf({ errors, notComputed, failedChecks, refused, damage }: Report, strict: boolean): number {
  const faults = [...errors, ...(strict ? [...failedChecks, ...refused, ...damage] : [])];
  return faults.length > 0 || notComputed.some(({ value }) => value === null) ? EXIT.cellsInError : EXIT.fine;
}

async function recalculateOne(
  { file, output }: Task,
  runner: Runner,
  { addIn, ...options }: FileOptions,
  strict: boolean,
): Promise<Outcome> {
  try {
    const original = await readWorkbook(file);
    const { bytes: computed, report } = await runner.run("recalculate", { bytes: original, options });
    const bytes = addIn ? (await import("../xlsx/patch/add-in")).withAddIn(computed, addIn) : computed;
    const inPlace = output === file;
    const written = output !== undefined && !(inPlace && original.equals(bytes));
    if (written && inPlace && !original.equals(await readWorkbook(file)))
      throw new Error("Another program changed it meanwhile, so it is left as it is. Try again.");
    const replaced = written && (await writeAtomically(output, bytes)) && !inPlace;
    return { file, status: statusOf(report, strict), output: written ? output : null, replaced, ...report };
  } catch (thrown) {
    return { file, status: EXIT.couldNotRun, output: null, failure: messageOf(thrown) };
  }
}

function ending({ output }: Task, outcome: Outcome): string {
  if (outcome.output) return `${wrote(outcome.output, "replaced" in outcome && outcome.replaced)}.`;
  return output ? "The file is up to date." : "Nothing was written: that takes -o or --in-place.";
}

async function run(
  paths: string[],
  { output, inPlace = false, json, strict = false, timeout, ...options }: Options,
): Promise<void> {
  const { tasks, folder } = plan(paths, output, inPlace);
  if (folder) await makeFolder(folder);
  const runner = new Runner(timeout);
  const outcomes: Outcome[] = [];
  for (const [index, task] of tasks.entries()) {
    if (tasks.length > 1) console.error(`[${index + 1}/${tasks.length}] ${harmless(task.file)}`);
    const outcome = await recalculateOne(task, runner, options, strict);
    outcomes.push(outcome);
    if ("failure" in outcome) console.error(harmless(`headgate: ${task.file}: ${outcome.failure}`));
    else if (!json) console.log(describe(task.file, outcome, ending(task, outcome)));
  }
  runner.close();
  if (json) console.log(JSON.stringify({ files: outcomes }, undefined, 2));
  else if (tasks.length > 1) console.log(describeBatch(outcomes, strict));
  process.exitCode = Math.max(...outcomes.map(({ status }) => status));
}

export function register(program: Command): void {
  program
    .command("recalc")
    .description("recalculate workbooks without Excel, and report what changes")
    .argument("<file...>", ".xlsx or .xlsm files, or folders of them")
    .option("-o, --output <path>", "write the result here; a folder, if there are several files")
    .addOption(new Option("--in-place", "write the result over each file").conflicts("output"))
    .option("--set <name=value>", "change an input, by name or address; may be repeated", addSetting)
    .option("--repair", "mend Headgate calls that Excel has broken, and names that it refuses")
    .option("--rebuild", "put every form in today's layout, from its inputs; the old sheets are kept")
    .option("--strict", "also exit with 1 on a failed check, a refused entry or damage")
    .option("--freeze", "turn Headgate calls into values, so that the file opens anywhere")
    .addOption(addInOption("the file"))
    .option("--json", "print the report as JSON")
    .option("--timeout <seconds>", "give up on a file after this long", seconds, TIMEOUT_SECONDS.usual)
    .action(run);
}
