import type { Declared } from "./cells/define";
import type { Definition } from "./cells/definition";
import * as topics from "./topics";

/** Every worksheet function, by name. */
export const FUNCTIONS: readonly Definition[] = Object.values<Declared>(topics)
  .map(({ definition }) => definition)
  .sort((a, b) => (a.name < b.name ? -1 : 1));
