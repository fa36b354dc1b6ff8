import { messageOf } from "../core/errors";
import { FixedWorkbook } from "../recalc/fixed-workbook";
import { areSameResults, savedResults, toCalculate, type BookResults } from "../recalc/results-of-book";
import type { WorkbookReader } from "../sheet/workbook";
import type { Book } from "../xlsx/book";
import { readWorkbook } from "./disk";
import { Runner } from "./recalc-runner";
import { harmless } from "./show-value";

/** Such a file keeps the engine busy for some seconds, in which it can say nothing. */
const LARGE_BYTES = 250_000;

/** It may be run twice, with its first outcome thrown away, so it must write no file. */
type Use<T> = (workbook: WorkbookReader) => Promise<T>;

/** Works from the saved results while the fresh ones are on their way, and keeps that work only if the two agree. */
async function onFreshResults<T>(book: Book, coming: Promise<BookResults>, use: Use<T>): Promise<T> {
  const saved = savedResults(book);
  const isSaved = saved.every((sheet) => sheet.every(([[first]]) => first !== null));
  const early = isSaved ? use(new FixedWorkbook(book, saved)) : undefined;
  await early?.catch(() => undefined);
  const fresh = await coming;
  return early && areSameResults(saved, fresh) ? early : use(new FixedWorkbook(book, fresh));
}

/** Calculates a file afresh in a second process, and lends it to `use`. Any failure names the file. */
export async function withWorkbook<T>(file: string, use: Use<T>): Promise<T> {
  const runner = new Runner();
  try {
    const bytes = await readWorkbook(file);
    if (bytes.length > LARGE_BYTES) console.error(harmless(`Calculating ${file}…`));
    const { book } = (await import("../recalc/openable-book")).openableBook(bytes);
    const coming = runner.run("results", { book: toCalculate(book) });
    // A failure there is thrown when its turn comes.
    coming.catch(() => undefined);
    await runner.sent;
    return await onFreshResults(book, coming, use);
  } catch (thrown) {
    throw new Error(harmless(`${file}: ${messageOf(thrown)}`), { cause: thrown });
  } finally {
    runner.close();
  }
}
