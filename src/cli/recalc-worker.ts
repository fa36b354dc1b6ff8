/** The process in which `headgate recalc` computes, so that a workbook that hangs or crashes the engine ends only this. */
import { recalculate, type RecalcOptions, type Recalculated } from "../hosts/recalc/recalculate";
import { FileError } from "../hosts/xlsx/book";
import { messageOf } from "./exit";

export interface Job {
  bytes: Uint8Array;
  options: RecalcOptions;
}

export type Answer = Recalculated | { failure: string };

async function answer({ bytes, options }: Job): Promise<Answer> {
  try {
    return await recalculate(bytes, options);
  } catch (thrown) {
    if (thrown instanceof FileError) return { failure: thrown.message };
    return { failure: `Headgate could not recalculate it (${messageOf(thrown)}). Use Excel for this one.` };
  }
}

process.on("message", async (job: Job) => process.send?.(await answer(job)));
process.on("disconnect", () => process.exit());
