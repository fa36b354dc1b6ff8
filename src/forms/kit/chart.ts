import { areaAddress, cellAddress, type Area, type Position } from "../../sheet/address";
import type { Chart, Series } from "../../sheet/spec";
import type { Block, Page } from "./page";
import { STYLES } from "./styles";

export interface ChartBlock extends Omit<Chart, "area" | "series"> {
  rows: number;
  /** `x` and `y` name columns that stand above the chart. */
  series: (Omit<Series, "x" | "y"> & { x: string; y: string })[];
}

export const SERIES_COLOURS = { ground: "#7A4F21", blue: "#0F6CBD", green: "#107C10", red: "#C50F1F" };

const NO_CHART = "Excel draws the chart here. Elsewhere, open the Plots view of the Headgate pane.";

/**
 * Copies a series' points beside the form with the gaps closed, and repeats the last one to the end. Excel would draw
 * a form's empty text as 0, and the usual cure, #N/A, would put errors on a blank form. A series with no point at all
 * hides on `fallback`, so that it does not stretch the axes.
 */
function closeGaps(page: Page, name: string, x: Area, y: Area, fallback?: Position[]): Pick<Series, "x" | "y"> {
  const top = page.aside(`Chart points: ${name}`, 3);
  const rows = Math.min(x.rows, y.rows);
  const column = (offset: number): Area => ({ row: top.row, column: top.column + offset, rows, columns: 1 });
  const at = (area: Position, index: number): Position => ({ row: area.row + index, column: area.column });
  const total = cellAddress(at(top, rows - 1), true);
  for (let index = 0; index < rows; index += 1) {
    const before = index === 0 ? "" : `${cellAddress(at(top, index - 1))}+`;
    const whole = `IF(COUNT(${cellAddress(at(x, index))},${cellAddress(at(y, index))})=2,1,0)`;
    page.put(at(top, index), { formula: () => before + whole });
    [x, y].forEach((source, axis) => {
      const point = `INDEX(${areaAddress(source, true)},MATCH(MIN(${index + 1},${total}),${areaAddress(column(0), true)},0))`;
      const none = fallback ? cellAddress(fallback[axis], true) : "0";
      page.put(at(column(axis + 1), index), { formula: () => `IF(${total}=0,${none},${point})` });
    });
  }
  return { x: column(1), y: column(2) };
}

/** A native x-y chart across the form. */
export function chart({ rows, series, ...titles }: ChartBlock): Block {
  return (page) => {
    const area = { row: page.row, column: 0, rows, columns: page.columns };
    const drawn: Series[] = [];
    for (const each of series) {
      const fallback = drawn.length > 0 ? [drawn[0].x, drawn[0].y] : undefined;
      drawn.push({
        ...each,
        ...closeGaps(page, each.name, page.field(each.x).area, page.field(each.y).area, fallback),
      });
    }
    page.text(area, NO_CHART, { ...STYLES.note, ...STYLES.box, align: "center" });
    page.charts.push({ ...titles, area, series: drawn });
    page.row += rows;
  };
}
