import { PIPES } from "../../core/pipe/catalogue";
import type { Entry } from "./entry";

/** What an input that takes a pipe's name or its bore needs. Give it two columns. */
export const PIPE_ENTRY = {
  choices: PIPES.map(({ name }) => name),
  open: true,
  hint: "A pipe's name, or its inside diameter in inches.",
} satisfies Partial<Entry>;
