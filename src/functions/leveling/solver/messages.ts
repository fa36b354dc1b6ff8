import type { Grid } from "../../../core/leveling/grid";

export const NOT_LOADED =
  "The solver could not be loaded from Headgate's own files. Check the connection to where Headgate is served or installed, then recalculate.";

/** The worker's answer to one `LevelingProblem`. An error loses its class on the way, so `noAnswer` stands for it. */
export type Reply = { design: Grid } | { failure: string; noAnswer: boolean };
