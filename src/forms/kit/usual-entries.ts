import { PIPES } from "../../core/pipe/catalogue";
import type { Entry } from "./entry";
import { objection } from "./messages";
import type { Block } from "./page";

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

/** Objects unless a table's stations start on its first row and their distances increase, with no gap. */
export function stationsInOrder(stations: string, distances: string, rows: number): Block {
  const [before, here] = [`[0:${rows - 2}]!`, `[1:${rows - 1}]!`];
  const gap = `({${stations}${before}}="")`;
  const back = `ISNUMBER({${distances}${before}})*({${distances}${here}}<={${distances}${before}})`;
  return objection(
    `IFERROR(SUMPRODUCT(({${stations}${here}}<>"")*(${gap}+${back}))>0,FALSE)`,
    "Stations must start on the profile's first row and increase from the pump, with no blank row between.",
  );
}

export const ELEVATION_ENTRY = { unit: "ft", range: [-1500, 20_000], format: "0.0" } satisfies Partial<Entry>;
