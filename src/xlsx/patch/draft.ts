import type { Position } from "../../sheet/address";
import type { Value } from "../../sheet/spec";
import { cellKey, positionsIn } from "../cell-map";
import type { Span } from "../package/xml";
import { zip } from "../package/zip";
import { removePart } from "./parts";
import { patchSheet, type CellPatch, type SheetPatches } from "./sheet";
import type { StoredCell } from "../read/cells";
import type { StoredBook, StoredSheet } from "../read/stored-book";

interface SheetDraft {
  stored: StoredSheet;
  cells: Map<number, StoredCell>;
  patches: SheetPatches;
  /** Changes outside its cells. */
  around: Span[];
}

/** A workbook with the changes that are to be made to its file. */
export class Draft {
  private readonly sheets: Map<string, SheetDraft>;

  constructor(readonly book: StoredBook) {
    this.sheets = new Map(
      book.sheets.map((stored) => [
        stored.name,
        { stored, cells: new Map(stored.cells.map((cell) => [cellKey(cell), cell])), patches: new Map(), around: [] },
      ]),
    );
  }

  cell(sheet: string, at: Position): StoredCell | undefined {
    return this.sheets.get(sheet)?.cells.get(cellKey(at));
  }

  /** What the cell will hold. */
  value(sheet: string, at: Position): Value {
    const patched = this.sheets.get(sheet)?.patches.get(cellKey(at))?.value;
    return patched === undefined ? (this.cell(sheet, at)?.value ?? null) : patched;
  }

  patch(sheet: string, at: Position, patch: CellPatch): void {
    const { patches } = this.sheets.get(sheet)!;
    const earlier = patches.get(cellKey(at));
    patches.set(cellKey(at), earlier ? { ...earlier, ...patch } : patch);
  }

  patchAround(sheet: string, spans: Span[]): void {
    this.sheets.get(sheet)!.around.push(...spans);
  }

  /** Enters a constant, in place of any formula and its result, for the engine as well as in the file. */
  enter(sheet: string, { row, column }: Position, value: Value): void {
    const { stored, cells } = this.sheets.get(sheet)!;
    const key = cellKey({ row, column });
    if (!cells.has(key)) {
      cells.set(key, { row, column, value, style: 0 });
      stored.cells.push(cells.get(key)!);
    }
    const cell = cells.get(key)!;
    if (cell.formula) {
      const covered = [...positionsIn(cell.formula.area)];
      const { group } = cell.formula;
      // The cell may be the one that holds a shared formula's text.
      for (const other of stored.cells.filter(({ formula }) => group !== undefined && formula?.group === group))
        this.patch(sheet, other, { formula: other.formula!.text });
      this.patch(sheet, cell, { formula: null, plain: true });
      cell.formula = undefined;
      for (const at of covered.slice(1)) this.enter(sheet, at, null);
    }
    cell.value = value;
    this.patch(sheet, { row, column }, { value });
  }

  /** Makes the changes in the file's parts, and says whether there were any. Call it once. */
  apply(): boolean {
    const { file } = this.book;
    const changed = [...this.sheets.values()].filter(({ patches, around }) => patches.size + around.length > 0);
    for (const { stored, patches, around } of changed)
      file.write(stored.path, patchSheet(file.text(stored.path), stored, patches, around));
    // Excel calls a file damaged if its calculation chain lists a cell with no formula, and rebuilds a missing one.
    if (changed.some(({ patches }) => [...patches.values()].some(({ formula }) => formula === null)))
      for (const path of file.linked(file.main, "calcChain")) removePart(file, path, file.main);
    return changed.length > 0;
  }

  /** The patched file, or undefined if none of its sheets changes. */
  toBytes(): Uint8Array | undefined {
    return this.apply() ? zip(this.book.file.parts) : undefined;
  }

  /** The patched file, where its other parts may have changed too. */
  save(): Uint8Array {
    return this.toBytes() ?? zip(this.book.file.parts);
  }
}
