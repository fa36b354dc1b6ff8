import { tokenize } from "@borgar/fx";

/** A piece of a formula, and where it lies in the formula's text. */
export interface Piece {
  type: string;
  value: string;
  start: number;
  end: number;
}

/** A formula's tokens. With `wholeReferences`, `Sheet1!A1:B2` is one token. */
export function piecesOf(formula: string, wholeReferences: boolean): Piece[] {
  let end = 0;
  return tokenize(formula, { mergeRefs: wholeReferences }).map(({ type, value }) => {
    const start = end;
    end += value.length;
    return { type, value, start, end };
  });
}

/** Puts new text in place of each span. The spans are in order and do not overlap. */
export function splice(formula: string, spans: { start: number; end: number; text: string }[]): string {
  return spans.reduceRight((rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end), formula);
}
