import { cellCount, readArea } from "../../../audit/pieces";
import { BadInput } from "../../../core/errors";
import { figure } from "../../../core/figure";
import { checkSurveySize } from "../../../core/leveling/survey/decode";
import type { SurveyOptions } from "../../../core/leveling/survey/survey";
import { areaAddress } from "../../../sheet/address";
import { isErrorValue, type Value } from "../../../sheet/spec";
import type { Workbook } from "../../../sheet/workbook";

/** A survey as bytes, from wherever it came. */
export interface Source {
  name: string;
  bytes: Uint8Array;
  /** What is known without asking. */
  known: SurveyOptions;
}

const MOST_SELECTED_CELLS = 200_000;

export async function fromFile(file: File): Promise<Source> {
  checkSurveySize(file.size);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()), known: {} };
}

function toField(value: Value): string {
  return isErrorValue(value) ? value.error : String(value ?? "").replace(/[\s"]+/g, " ");
}

/** The selection as tab-separated lines, so that one reader serves a range and a file. */
export async function fromSelection(workbook: Workbook): Promise<Source> {
  const { sheet, area: selected } = await workbook.selection();
  const used = (await workbook.sheets()).find(({ name }) => name === sheet)?.used;
  // Whole columns may be selected, of which only the part in use is read.
  const area = {
    ...selected,
    rows: Math.min(selected.rows, used ? used.row + used.rows - selected.row : 0),
    columns: Math.min(selected.columns, used ? used.column + used.columns - selected.column : 0),
  };
  if (area.rows < 2 || area.columns < 2) {
    throw new BadInput(
      "Select the elevations on the sheet first: a grid of them, or columns of easting, northing and elevation.",
    );
  }
  if (cellCount(area) > MOST_SELECTED_CELLS) {
    throw new BadInput(`${figure(cellCount(area))} cells are selected. The limit is ${figure(MOST_SELECTED_CELLS)}.`);
  }
  const { values } = await readArea(workbook, sheet, area);
  if (values.every((cells) => cells.every((value) => value === null)))
    throw new BadInput("The selected cells are empty.");
  const text = values.map((cells) => cells.map(toField).join("\t")).join("\n");
  return { name: `${sheet}, ${areaAddress(area)}`, bytes: new TextEncoder().encode(text), known: { decimal: "." } };
}
