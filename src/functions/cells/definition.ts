import type { Input, Result } from "./cell";

/** How one cell is read: its meaning, its bounds, and the words for both. */
export interface Kind<T> {
  /** What it accepts, with the unit: "a flow from 0 to 1,000,000 gpm". */
  accepts: string;
  /** True where 0 is impossible, so that a blank cell (which Excel may hand over as 0) counts as missing. */
  zeroIsMissing: boolean;
  /** Gets a finite number or tidied, non-empty text. Throws `Refusal` for what it does not accept. */
  read: (cell: number | string) => T;
}

/** One argument of a worksheet function. `T` is what the function's `compute` receives. */
export interface Argument<T = unknown> {
  name: string;
  description: string;
  /** A value broadcasts over a range; a list is a row or a column; a grid is any rectangle. */
  shape: "value" | "list" | "grid";
  kind: Kind<unknown>;
  /** Whether the whole argument may be left out. */
  optional: boolean;
  /** Stands in for a missing cell, with how the help shows it. Without it a missing cell is an error. */
  missing?: { value: unknown; shown: string };
  /** For lists: the fewest rows that they may have. */
  fewest?: number;
  /** For lists: true where an entry beside the first list's blank end must be refused, not passed over. */
  needsRow?: boolean;
  /** Never set: it only carries the type. */
  yields?: T;
}

export type Topic = "Pipe" | "Pump" | "Tailwater pit" | "Pipeline" | "Drip and trickle" | "Land leveling" | "General";

/** A table's headers and a summary's labels carry their units, and never change once released. */
export type Returns =
  | { shape: "value" }
  | { shape: "grid" }
  | { shape: "table"; headers: string[] }
  | { shape: "summary"; labels: string[] };

export type ExampleValue = number | string;

/** A call whose result is known from outside this code. Tests run it, and the help shows it. */
export interface Example {
  args: (ExampleValue | ExampleValue[][])[];
  /** Which cell of a spilled result is meant, as row and column from 0. */
  at?: [number, number];
  gives: ExampleValue;
  /** Exact, to nine decimals, unless given. */
  within?: number;
}

/** What people read about a function. */
export interface Card {
  name: string;
  topic: Topic;
  /** One sentence that ends with the result's unit. */
  summary: string;
  equation: string;
  source: string;
  notes?: string;
  examples: Example[];
}

/** All that is known of a function. Its metadata, help, reference entry and example test all come from this. */
export interface Definition extends Card {
  args: Argument[];
  returns: Returns;
  /** True when `run` gives a Promise. */
  asynchronous: boolean;
  /** For hosts: the result as rows of cells. Never throws; a failed call gives one cell that holds the error. */
  run: (inputs: readonly Input[]) => Result[][] | Promise<Result[][]>;
  /** `run`, for a function that answers at once. For a slow one, just the errors that it can find without its slow part. */
  check: (inputs: readonly Input[]) => Result[][];
}
