/** The process in which commands calculate a file, so that a workbook that hangs or crashes the engine ends only this. */
import { messageOf } from "../core/errors";
import { freshResults } from "../recalc/fresh-results";
import { recalculate, type RecalcOptions, type Recalculated } from "../recalc/recalculate";
import type { BookResults } from "../recalc/results-of-book";
import { FileError, type Book } from "../xlsx/book";

export interface Tasks {
  recalculate: (job: { bytes: Uint8Array; options: RecalcOptions }) => Promise<Recalculated>;
  results: (job: { book: Book }) => Promise<BookResults>;
}

export interface Question<Task extends keyof Tasks = keyof Tasks> {
  task: Task;
  job: Parameters<Tasks[Task]>[0];
}

export type Answer<Task extends keyof Tasks = keyof Tasks> =
  { outcome: Awaited<ReturnType<Tasks[Task]>> } | { failure: string };

const TASKS: Tasks = {
  recalculate: ({ bytes, options }) => recalculate(bytes, options),
  results: ({ book }) => freshResults(book),
};

async function answer({ task, job }: Question): Promise<Answer> {
  try {
    return { outcome: await TASKS[task](job as never) };
  } catch (thrown) {
    if (thrown instanceof FileError) return { failure: thrown.message };
    return { failure: `Headgate could not recalculate it (${messageOf(thrown)}). Use Excel for this one.` };
  }
}

process.on("message", async (question: Question) => process.send?.(await answer(question)));
process.on("disconnect", () => process.exit());
