import { cellArea, type Area } from "../sheet/address";
import { CHECK_NAME_PREFIX, FORM_MARK_NAME, STATUS_NAME, TROUBLE, VERDICT } from "../sheet/conventions";
import { isErrorValue, type Value } from "../sheet/spec";
import type { WorkbookReader } from "../sheet/workbook";
import { CELLS_IN_A_PIECE, cellCount } from "./pieces";
import type { Place } from "./place";

export type Verdict = keyof typeof VERDICT;

export interface DesignCheck extends Place {
  verdict: Verdict;
  label: string;
  text: string;
}

/** Its place is the start of the row to mend. */
export interface Trouble extends Place {
  text: string;
}

const VERDICTS = Object.keys(VERDICT) as Verdict[];

/** On a form, a check that has been typed over, or that says anything else, must not count as passed. */
function judge(
  value: Value,
  formula: string | null,
  onForm: boolean,
  whyKept: string | undefined,
): Pick<DesignCheck, "verdict" | "text"> | undefined {
  const text = isErrorValue(value) ? value.error : String(value ?? "");
  if (onForm && formula === null) {
    const reason = whyKept
      ? `it was not computed. ${whyKept} It last read: ${text}`
      : "its formula has been typed over or deleted.";
    return { verdict: "error", text: `${VERDICT.error}: ${reason}` };
  }
  const verdict = VERDICTS.find((key) => text.startsWith(VERDICT[key]));
  if (verdict) return { verdict, text };
  return onForm && text !== "" ? { verdict: "error", text: `${VERDICT.error}: the cell shows ${text}` } : undefined;
}

/** A sheet's design checks, from the top down. `whyKept` says why a cell has only the saved value of its formula. */
export async function readChecks(
  workbook: WorkbookReader,
  sheet: string,
  names: Record<string, Area>,
  whyKept?: (place: Place) => string | undefined,
): Promise<DesignCheck[]> {
  const areas = Object.entries(names)
    .filter(([name, area]) => name.startsWith(CHECK_NAME_PREFIX) && cellCount(area) <= CELLS_IN_A_PIECE)
    .map(([, area]) => area)
    .sort((a, b) => a.row - b.row || a.column - b.column);
  if (areas.length === 0) return [];
  const blocks = await workbook.read(sheet, [...areas, ...areas.map((area) => ({ ...area, column: 0, columns: 1 }))]);
  return areas.flatMap((area, index) =>
    blocks[index].values.flatMap((row, down) => {
      const [label] = blocks[areas.length + index].values[down];
      return row.flatMap((value, across) => {
        const place = { sheet, row: area.row + down, column: area.column + across };
        const judged = judge(value, blocks[index].formulas[down][across], FORM_MARK_NAME in names, whyKept?.(place));
        return judged ? { ...place, ...judged, label: isErrorValue(label) ? "" : String(label ?? "") } : [];
      });
    }),
  );
}

/** What a form's status line asks to have mended, such as a pasted figure out of range: no cell need show an error. */
export async function readTrouble(
  workbook: WorkbookReader,
  sheet: string,
  names: Record<string, Area>,
): Promise<Trouble | undefined> {
  if (!names[STATUS_NAME]) return undefined;
  const { row, column } = names[STATUS_NAME];
  const [{ values }] = await workbook.read(sheet, [cellArea({ row, column })]);
  const [[status]] = values;
  if (typeof status !== "string" || !status.startsWith(TROUBLE)) return undefined;
  const text = status.slice(TROUBLE.length).trim();
  const named = /^row (\d+): /.exec(text);
  return { sheet, row: named ? Number(named[1]) - 1 : row, column, text: text.slice(named?.[0].length) };
}

/** A form says itself that it is damaged. Where the cells are named one by one, that is no news. */
export function repeatsDamage({ sheet, text }: Trouble, damage: Place[]): boolean {
  return /\bRebuild\b|have been deleted/.test(text) && damage.some((each) => each.sheet === sheet);
}
