/** `headgate recalc` on ordinary arithmetic and on calls of ours. */
import { BLANK_SHEET } from "../src/engine/snapshot";
import { writeBook } from "../src/xlsx/write-book";
import { toEdits } from "../test/support/cells";
import { rawBook, type RawCell } from "../test/support/xlsx";
import { withCommands } from "./commands";
import { fastestMs, leastInTurns, type Figure } from "./measure";

const ROUNDS = 8;

/** A routing table, as engineers write them: five formulas a row, some of which build on the row above. */
function ordinary(formulas: number): Uint8Array {
  const cells: Record<string, number | string> = { H1: 0.2 };
  for (let row = 2; row < formulas / 5 + 2; row += 1) {
    cells[`A${row}`] = (row * 37) % 101;
    cells[`B${row}`] = `=A${row}*$H$1+B${row - 1}*0.5`;
    cells[`C${row}`] = `=IF(B${row}>10,SQRT(B${row}),0)`;
    cells[`D${row}`] = `=MAX(B${row}:C${row})`;
    cells[`E${row}`] = `=LN(1+D${row})/2.3`;
    cells[`F${row}`] = `=F${row - 1}+E${row}`;
  }
  return writeBook({ sheets: [{ ...BLANK_SHEET, name: "Routing", cells: toEdits(cells) }] });
}

function addInCalls(calls: number): Uint8Array {
  const cells: Record<string, RawCell> = {};
  for (let row = 1; row <= calls; row += 1) {
    cells[`A${row}`] = 100 + (row % 900);
    cells[`B${row}`] = { f: `_xldudf_IRRIG_HWFRICTION(A${row},"8 PIP SDR 51")`, ref: `B${row}` };
  }
  return rawBook({ Calls: cells });
}

export default (): Promise<Figure[]> =>
  withCommands((commands) => {
    const againstPeer = [250, 5000].map((formulas): Figure => {
      const file = commands.put("ordinary.xlsx", ordinary(formulas));
      const [ours, theirs] = leastInTurns(
        ROUNDS,
        () => commands.recalcMs(file),
        () => commands.sofficeMs(file, "xlsx"),
      );
      const name = `recalc of ${formulas.toLocaleString("en-US")} formulas`;
      return { name, value: ours / theirs, unit: "times as long as soffice", atMost: 0.5 };
    });
    const [none, some, tenTimes] = [5, 5000, 50_000].map((formulas) => {
      const file = commands.put("ordinary.xlsx", ordinary(formulas));
      return fastestMs(() => commands.recalcMs(file));
    });
    return [
      ...againstPeer,
      {
        name: "Peak memory for 10,000 add-in calls, both processes",
        value: commands.recalcPeakMb(commands.put("calls.xlsx", addInCalls(10_000))),
        unit: "MB",
        atMost: 400,
      },
      {
        name: "50,000 formulas against 5,000, less start-up",
        value: (tenTimes - none) / (some - none),
        unit: "times as long",
        atMost: 15,
      },
    ];
  });
