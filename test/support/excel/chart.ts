import { randomUUID } from "node:crypto";
import { between, colour, demand, flag, FONT, into, oneOf, settable, text } from "./checks";
import { cornerOf, Range } from "./range";
import type { Sheet } from "./sheet";

export interface ChartModel {
  id: string;
  settings: Record<string, any>;
  series: Record<string, any>[];
}

const isChartType = oneOf("ChartType");
const isSeriesBy = oneOf("ChartSeriesBy");
const TITLE = { Text: text(255) };
const LINE = { Color: colour, Weight: between(0, 1584), LineStyle: oneOf("ChartLineStyle") };
const MARKER = {
  MarkerStyle: oneOf("ChartMarkerStyle"),
  MarkerSize: between(2, 72),
  MarkerBackgroundColor: colour,
  MarkerForegroundColor: colour,
};
const LEGEND = { Visible: flag, Position: oneOf("ChartLegendPosition") };
const AXIS = { TickLabelPosition: oneOf("ChartAxisTickLabelPosition") };
const PLOTTING = { DisplayBlanksAs: oneOf("ChartDisplayBlanksAs"), PlotVisibleOnly: flag };

function series(chart: ChartModel, kept: Record<string, any>) {
  const source = (axis: string) => (range: Range) => {
    demand(
      range instanceof Range && Math.min(range.area.rows, range.area.columns) === 1,
      "A series takes one row or column.",
    );
    kept[axis] = range.area;
  };
  return settable(MARKER, into(kept), {
    Format: { Line: settable(LINE, into(kept, "Line.")) },
    SetValues: source("y"),
    SetXAxisValues: source("x"),
    Delete: () => void chart.series.splice(chart.series.indexOf(kept), 1),
  });
}

function chart(sheet: Sheet, model: ChartModel) {
  const { settings } = model;
  const axis = (name: string) =>
    settable(AXIS, into(settings, `${name}.`), { Title: settable(TITLE, into(settings, `${name}.`)) });
  return settable(PLOTTING, into(settings), {
    Id: model.id,
    Title: settable(TITLE, into(settings, "Title."), {
      Format: { Font: settable(FONT, into(settings, "Title.Font.")) },
    }),
    Legend: settable(LEGEND, into(settings, "Legend.")),
    Axes: { CategoryAxis: axis("x"), ValueAxis: axis("y") },
    Series: {
      GetCount: () => model.series.length,
      GetItemAt(index: number) {
        demand(model.series[index], `There is no series ${index}.`);
        return series(model, model.series[index]);
      },
      Add(name: string) {
        demand(
          text(255)(name) && model.series.length < 255,
          "A chart has at most 255 series, named in 255 characters.",
        );
        return series(model, model.series[model.series.push({ name }) - 1]);
      },
    },
    SetPosition(start: string | Range, end: string | Range) {
      settings.corners = [start, end].map(cornerOf);
      demand(settings.corners.every(Boolean), "A chart's corners are cells.");
    },
    Delete: () => void sheet.look.charts.splice(sheet.look.charts.indexOf(model), 1),
  });
}

export const charts = (sheet: Sheet) => ({
  items: () => sheet.look.charts.map((model) => chart(sheet, model)),
  item(id: string) {
    const model = sheet.look.charts.find((each) => each.id === id);
    demand(model, "There is no such chart.", "ItemNotFound");
    return chart(sheet, model);
  },
  /** Excel makes series of its own from the source. */
  Add(type: string, source: Range, seriesBy: string) {
    demand(isChartType(type) && isSeriesBy(seriesBy) && source instanceof Range, "There is no such chart.");
    const guessed = Array.from({ length: seriesBy === "Rows" ? source.area.rows : source.area.columns }, () => ({
      name: "Guessed",
    }));
    const model = { id: randomUUID(), settings: { type }, series: guessed };
    sheet.look.charts.push(model);
    return chart(sheet, model);
  },
});
