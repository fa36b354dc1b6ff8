/** The process in which commands calculate a file, so that a workbook that hangs or crashes the engine ends only this. */
import { messageOf } from "../core/errors";
import type { RecalcOptions, Recalculated } from "../recalc/recalculate";
import type { BookResults } from "../recalc/results-of-book";
import { FileError } from "../xlsx/book";

export interface Tasks {
  recalculate: (job: { bytes: Uint8Array; options: RecalcOptions }) => Promise<Recalculated>;
  results: (job: { bytes: Uint8Array }) => Promise<BookResults>;
}

export interface Question<Task extends keyof Tasks = keyof Tasks> {
  task: Task;
  job: Parameters<Tasks[Task]>[0];
}

export type Answer<Task extends keyof Tasks = keyof Tasks> =
  { outcome: Awaited<ReturnType<Tasks[Task]>> } | { failure: string };

const TASKS: Tasks = {
  recalculate: async ({ bytes, options }) => (await import("../recalc/recalculate")).recalculate(bytes, options),
  results: async ({ bytes }) => {
    const { openableBook } = await import("../recalc/openable-book");
    return (await import("../recalc/fresh-results")).freshResults(openableBook(bytes).book);
  },
};

async function answer({ task, job }: Question): Promise<Answer> {
  try {
    return { outcome: await TASKS[task](job as Question<"recalculate">["job"]) };
  } catch (thrown) {
    if (thrown instanceof FileError) return { failure: thrown.message };
    return { failure: `Headgate could not recalculate it (${messageOf(thrown)}). Use Excel for this one.` };
  }
}

process.on("message", async (question: Question) => process.send?.(await answer(question)));
process.on("disconnect", () => process.exit());

// Every task needs the engine, which loads while the question is on its way.
void import("../engine/headless");
