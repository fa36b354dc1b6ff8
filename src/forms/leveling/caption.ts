import { sentence, type Block } from "../kit";
import { STYLES } from "../kit/styles";
import { linesHeightPx } from "../kit/text-size";
import { bare } from "./beside";

/** A template for whose field it is, and its grid. */
export const JOB = `IF({landowner}&{field}="","",LEFT(TRIM({landowner}&" "&{field}),80)&". ")&"Stakes "&{spacing}&" ft apart. "`;

const STYLE = { ...STYLES.label, sizePt: 8, italic: true };
const TOTALS = sentence(
  "{method}: {total_cut:0} cu yd of cut and {total_fill:0} of fill; cut/fill ratio {ratio_shown}.",
);
const UNFINISHED = '"The design is not finished: there are no quantities yet."';

/** The totals in a line, for the places that are pages away from them. `lead` is a template for what comes first. */
export function caption(lead: string = '""'): Block {
  return (page) => {
    const formula = bare(page, `IFERROR(${lead},"")&IF(COUNT({total_cut},{total_fill})=2,${TOTALS},${UNFINISHED})`);
    page.put({ row: page.row, column: 0, columns: page.columns }, { formula, style: STYLE });
    page.growTo(page.row, linesHeightPx(2, STYLE));
    page.row += 1;
  };
}
