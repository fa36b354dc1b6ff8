import { cellAddress } from "../../sheet/address";
import { unusedSheetName } from "../../sheet/sheet-name";
import type { SheetSpec } from "../../sheet/spec";
import type { Inserted } from "../../sheet/workbook";
import { batch, Ranges } from "./batch";
import { queueChart } from "./charts";
import { toEntry } from "./entries";
import { queuePageLayout } from "./page-layout";
import { fillArea, rectangles } from "./rectangles";
import { queueRules } from "./rules";
import { queueStyles } from "./styles";

const NOTICES = {
  manual:
    "Calculation is set to Manual, so results will not follow the inputs. Choose Formulas > Calculation Options > Automatic.",
  noChart: "Excel could not draw this form's chart, so it is left out. The Plots tab draws the same figures.",
  noLayout:
    "Excel could not finish the page setup. Before printing, check the paper size and scaling under Page Layout.",
};

/** A sheet that we have just made. Later steps find it by its id, so that they can never touch another. */
interface NewSheet {
  id: string;
  /** The name that it is to have. */
  name: string;
  manualCalculation: boolean;
  /** The sheet that was showing before. */
  previousId: string;
}

/** Only this first step fails while a cell is being edited. The later ones wait, so as not to stop half-way. */
async function makeSheet(wanted: string, copyOf?: string): Promise<NewSheet> {
  return batch({ restructures: true, sheet: copyOf }, async (context) => {
    const { application, worksheets } = context.workbook;
    application.load("calculationMode");
    worksheets.load("items/name");
    const previous = worksheets.getActiveWorksheet().load("id");
    const source = copyOf === undefined ? undefined : worksheets.getItem(copyOf);
    const sheet = (source ? source.copy("After", source) : worksheets.add()).load("id");
    await context.sync();
    const taken = worksheets.items.map(({ name }) => name);
    const manualCalculation = application.calculationMode === "Manual";
    return { id: sheet.id, name: unusedSheetName(wanted, taken), manualCalculation, previousId: previous.id };
  });
}

async function onSheet({ id }: NewSheet, work: (ranges: Ranges) => Promise<void>): Promise<void> {
  await batch({ patient: true }, (context) => work(new Ranges(context.workbook.worksheets.getItem(id))));
}

/** Names the sheet, fills it and shows it. */
async function complete(made: NewSheet, fill?: (ranges: Ranges) => void): Promise<void> {
  await onSheet(made, async (ranges) => {
    ranges.sheet.name = made.name;
    fill?.(ranges);
    ranges.sheet.activate();
    await ranges.sync();
  });
}

/** Excel keeps the part of a batch that came before a failure, so the sheet is removed if `work` fails. */
async function orRemove(made: NewSheet, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    await batch({ patient: true }, async (context) => {
      const { worksheets } = context.workbook;
      worksheets.getItem(made.id).delete();
      worksheets.getItem(made.previousId).activate();
      await context.sync();
    }).catch(() => {
      throw new Error(`${(error as Error).message} An unfinished sheet may be left: delete it.`, { cause: error });
    });
    throw error;
  }
}

function queueForm(ranges: Ranges, spec: SheetSpec): void {
  // Names come before the formulas that use them, and contents before formats: in a cell that is already formatted
  // as text, a formula or a number would be kept as text.
  for (const [name, area] of Object.entries(spec.names)) ranges.sheet.names.add(name, ranges.at(area));
  const entries = new Map(spec.cells.map((cell) => [cellAddress(cell), toEntry(cell)]));
  // Only cells with something in them: the blanks of a large form would fill half of what the web takes at once.
  for (const area of rectangles(spec.cells.filter((cell) => toEntry(cell) !== "")))
    ranges.at(area).formulas = fillArea(area, (position) => entries.get(cellAddress(position)) ?? "");
  queueStyles(ranges, spec);
  queueRules(ranges, spec);
}

/** Whether Excel drew the charts and set up the page. */
async function tryExtras(made: NewSheet, { charts, print }: Pick<SheetSpec, "charts" | "print">): Promise<boolean> {
  return onSheet(made, async (ranges) => {
    if (print) queuePageLayout(ranges, print);
    const finishers = charts.map((chart) => queueChart(ranges, chart));
    await ranges.sync();
    for (const finish of finishers) finish();
    await ranges.sync();
  }).then(
    () => true,
    () => false,
  );
}

/** A chart that was left half-made shows series that Excel guessed, which could pass for the design's. */
async function removeCharts(made: NewSheet): Promise<void> {
  await onSheet(made, async (ranges) => {
    const charts = ranges.sheet.charts.load("items/id");
    await ranges.sync();
    for (const chart of charts.items) chart.delete();
    await ranges.sync();
  });
}

/** A form is worth having without its chart or page setup. After a failure each is tried alone, to keep the other. */
async function addExtras(made: NewSheet, { charts, print }: SheetSpec): Promise<string[]> {
  if ((!print && charts.length === 0) || (await tryExtras(made, { charts, print }))) return [];
  await removeCharts(made);
  const notices = (await tryExtras(made, { charts: [], print })) ? [] : [NOTICES.noLayout];
  if (await tryExtras(made, { charts })) return notices;
  await removeCharts(made);
  return [...notices, NOTICES.noChart];
}

/** Four requests at most: the sheet; its cells; its page setup and chart frames; the charts' series. */
export async function insertSheet(spec: SheetSpec): Promise<Inserted> {
  const made = await makeSheet(spec.name);
  const notices = made.manualCalculation ? [NOTICES.manual] : [];
  await orRemove(made, async () => {
    await complete(made, (ranges) => queueForm(ranges, spec));
    notices.push(...(await addExtras(made, spec)));
  });
  return { sheet: made.name, notices };
}

export async function copySheet(sheet: string, name: string): Promise<string> {
  const made = await makeSheet(name, sheet);
  await orRemove(made, () => complete(made));
  return made.name;
}
