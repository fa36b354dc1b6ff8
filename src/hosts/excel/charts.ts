import { cellAddress } from "../../sheet/address";
import type { Chart, Series } from "../../sheet/spec";
import type { Ranges } from "./batch";

const TITLE_PT = 11;
const LINE_PT = 2;
const MARKER_PT = 6;

function queueSeries(ranges: Ranges, chart: Excel.Chart, { name, x, y, colour, draw }: Series): void {
  const series = chart.series.add(name);
  series.setValues(ranges.at(y));
  series.setXAxisValues(ranges.at(x));
  const { line } = series.format;
  if (draw === "markers") {
    line.lineStyle = "None";
    series.markerStyle = "Circle";
    series.markerSize = MARKER_PT;
    series.markerBackgroundColor = colour;
    series.markerForegroundColor = colour;
  } else {
    series.markerStyle = "None";
    line.color = colour;
    line.weight = LINE_PT;
    line.lineStyle = draw === "dashes" ? "Dash" : "Continuous";
  }
}

function queueLabels(chart: Excel.Chart, { title, xTitle, yTitle }: Chart): void {
  chart.title.text = title;
  chart.title.format.font.size = TITLE_PT;
  chart.legend.visible = true;
  chart.legend.position = "Bottom";
  // On an x-y chart the category axis is x. Its labels stay at the foot where y goes below 0.
  chart.axes.categoryAxis.title.text = xTitle;
  chart.axes.categoryAxis.tickLabelPosition = "Low";
  chart.axes.valueAxis.title.text = yTitle;
}

/**
 * Queues the chart's frame, and gives the function that queues the rest once that is synced. A chart cannot be made
 * without source cells, and the series that Excel guesses from them depend on what they hold. So those are counted,
 * then replaced.
 */
export function queueChart(ranges: Ranges, spec: Chart): () => void {
  const { area } = spec;
  const chart = ranges.sheet.charts.add("XYScatterLines", ranges.at(spec.series[0].y), "Columns");
  const lastCell = { row: area.row + area.rows - 1, column: area.column + area.columns - 1 };
  chart.setPosition(cellAddress(area), cellAddress(lastCell));
  const guessed = chart.series.getCount();
  return () => {
    for (const series of spec.series) queueSeries(ranges, chart, series);
    // eslint-disable-next-line office-addins/call-sync-before-read, office-addins/load-object-before-read -- The caller syncs first.
    for (let index = guessed.value - 1; index >= 0; index -= 1) chart.series.getItemAt(index).delete();
    chart.displayBlanksAs = "NotPlotted";
    chart.plotVisibleOnly = false;
    queueLabels(chart, spec);
  };
}
