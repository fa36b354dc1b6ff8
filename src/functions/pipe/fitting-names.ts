import { FITTINGS, type Fitting } from "../../core/pipe/fittings";
import type { Kind } from "../cells/definition";
import { either, Refusal } from "../cells/refusal";

/** Words that do not tell one tabled fitting from another. */
const IDLE = new Set(["regular", "standard", "flanged", "degree", "degrees", "deg", "flow", "square"]);

/** A name's words in any order, so that "90° elbow, regular flanged" is "90 elbow". */
function nameKey(text: string): string {
  const words = text.toLowerCase().match(/[a-z]+|\d+(?:\.\d+)?/g) ?? [];
  return words
    .filter((word) => !IDLE.has(word))
    .sort()
    .join(" ");
}

const OTHER_NAMES: [string, Fitting][] = [
  ["elbow", "90 elbow"],
  ["long radius elbow", "90 elbow long radius"],
  ["45 elbow long radius", "45 elbow"],
  ["strainer", "basket strainer"],
  ["check valve", "swing check"],
  ["swing check valve", "swing check"],
];

const BY_KEY = new Map(
  [...FITTINGS.map((name) => [name, name] as const), ...OTHER_NAMES].map(([name, fitting]) => [nameKey(name), fitting]),
);

export const FITTING: Kind<Fitting> = {
  accepts: `a fitting: ${either(FITTINGS)}`,
  zeroIsMissing: true,
  read: (cell) => {
    const fitting = BY_KEY.get(nameKey(String(cell)));
    if (!fitting) throw new Refusal();
    return fitting;
  },
};
