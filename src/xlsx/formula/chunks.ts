/** A formula cut at its operators and brackets. Few of the pieces differ, so each is worth reading only once. */

/** Text; an operator; anything up to the next one, with its opening bracket; or else a stray quote. */
const CHUNK =
  /"[^"]*(?:""[^"]*)*"|<[>=]?|>=?|[-+*/^&=(),@]|(?:'[^']*'|[\d.]E[-+]|#DIV\/|#N\/|[^-+*/^&=(),@<>"'])+\(?|[^]/gi;

/** Less any leading `=`. A table's column may hold any letter, so cuts after a `[` may be in the wrong place. */
export function chunksOf(formula: string): string[] {
  return (formula.startsWith("=") ? formula.slice(1) : formula).match(CHUNK) ?? [];
}

const MOST_KEPT = 50_000;

/** Remembers what `read` gave for the chunks, references or names that were met lately. */
export function onceForEachText<T extends object | null>(read: (chunk: string) => T): (chunk: string) => T {
  const known = new Map<string, T>();
  return (chunk) => {
    let found = known.get(chunk);
    if (found === undefined) {
      if (known.size === MOST_KEPT) known.clear();
      known.set(chunk, (found = read(chunk)));
    }
    return found;
  };
}
