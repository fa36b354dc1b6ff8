import { isReference, tokenTypes } from "@borgar/fx";
import { areaAddress, type Area } from "../sheet/address";
import { piecesOf, splice, type Piece } from "./tokens";

function isAnchorArray(piece: Piece | undefined): piece is Piece {
  return piece?.type === tokenTypes.FUNCTION && /^(_xlfn\.)?ANCHORARRAY$/i.test(piece.value);
}

/**
 * `G9#` is an error once G9 holds a value, so this writes the cells that it covered: `$G$9:$H$20`.
 * `spillOf` gets the reference as written (`G9`, `'Pump'!$G$9` or a name), and gives undefined to leave it alone.
 * A file's spelling, `_xlfn.ANCHORARRAY(G9)`, is read too.
 */
export function pinSpillReferences(formula: string, spillOf: (reference: string) => Area | undefined): string {
  if (!/#|ANCHORARRAY/i.test(formula)) return formula;
  const pieces = piecesOf(formula, true);
  return splice(
    formula,
    pieces.flatMap((piece, index) => {
      const [call, next] = [pieces[index - 2], pieces[index + 1]];
      const wrapped = isAnchorArray(call) && next?.value === ")";
      const area = isReference(piece) && (wrapped || next?.value === "#") ? spillOf(piece.value) : undefined;
      if (!area) return [];
      const sheet = piece.value.slice(0, piece.value.lastIndexOf("!") + 1);
      return { start: wrapped ? call.start : piece.start, end: next.end, text: sheet + areaAddress(area, true) };
    }),
  );
}
