import { tokenize, type Token } from "@borgar/fx/xlsx";
import { chunksOf, onceForEachText } from "./chunks";

/** Without an `=` before it, @borgar/fx would drop a chunk's own, and throw on `(LET(r,1,r))`. */
const tokensAfterEquals = (text: string): Token[] =>
  tokenize(`=${text}`, { mergeRefs: true, negativeNumbers: false }).slice(1);

/** Null for a chunk whose meaning depends on what is round it. */
const tokensOfChunk = onceForEachText((chunk): Token[] | null => {
  if (/^(?!").*\[/s.test(chunk)) return null;
  const tokens = tokensAfterEquals(chunk);
  return tokens.some(({ type, unterminated }) => type === "unknown" || unterminated) ? null : tokens;
});

/** The tokens that @borgar/fx gives, less a leading `=`. Formulas share them, so they must not be changed. */
export function tokensOf(formula: string): readonly Readonly<Token>[] {
  const tokens: Token[] = [];
  for (const chunk of chunksOf(formula)) {
    const own = tokensOfChunk(chunk);
    if (!own) return tokensAfterEquals(formula.replace(/^=/, ""));
    for (const token of own) tokens.push(token);
  }
  return tokens;
}
