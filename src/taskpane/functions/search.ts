import type { Definition } from "../../functions/cells/definition";
import { NAMESPACE } from "../../functions/formula-text";

/** Lower is better; undefined where the word is nowhere in the function's help. */
function rank({ name, summary, topic, source, notes, args }: Definition, word: string): number | undefined {
  const lowerName = name.toLowerCase();
  const rest = [topic, source, notes ?? "", ...args.flatMap((arg) => [arg.name, arg.description])];
  const place = [
    lowerName === word,
    lowerName.includes(word),
    summary.toLowerCase().includes(word),
    rest.some((text) => text.toLowerCase().includes(word)),
  ].indexOf(true);
  return place < 0 ? undefined : place;
}

/** The functions whose help has every word of the query, the best first. A pasted `=IRRIG.NAME(…` finds NAME. */
export function searchFunctions(functions: readonly Definition[], query: string): Definition[] {
  const words = query
    .toLowerCase()
    .replace(new RegExp(`^\\s*=?(${NAMESPACE.toLowerCase()}\\.)?|\\(.*`, "gs"), "")
    .split(/\s+/)
    .filter(Boolean);
  return functions
    .map((definition) => ({
      definition,
      score: words.reduce((sum, word) => sum + (rank(definition, word) ?? Infinity), 0),
    }))
    .filter(({ score }) => score < Infinity)
    .sort((a, b) => a.score - b.score)
    .map(({ definition }) => definition);
}
