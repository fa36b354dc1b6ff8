import { PIPES } from "../../core/pipe/catalogue";
import type { Entry } from "./entry";

/** What an input that takes a pipe's name or its bore needs. Give it two columns. */
export const PIPE_ENTRY = {
  choices: PIPES.map(({ name }) => name),
  open: true,
  hint: "A pipe's name, or its inside diameter in inches.",
} satisfies Partial<Entry>;

/** A station is text, so that 7+10 stays as it was typed. */
export const STATION_ENTRY = {
  hint: "A station such as 7+10, or a distance in feet.",
  style: { align: "right" },
} satisfies Partial<Entry>;

export const ELEVATION_ENTRY = { unit: "ft", range: [-1500, 20_000], format: "0.0" } satisfies Partial<Entry>;
