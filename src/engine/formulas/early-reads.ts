import type { IRange } from "@univerjs/core";
import { anchorKey, overlap } from "./spills";

/** Ranges are filed under bands of this many rows, so that a spill is held against only those near it. */
const BAND_ROWS = 32;

/** Past this many entries in a pass, keeping them would cost more than the pass that they might save. */
const MOST_ENTRIES = 100_000;

const bandOf = (row: number): number => Math.floor(Math.max(row, 0) / BAND_ROWS);

/**
 * Finds the spills whose cells no formula had read before they were filled. Where a pass calculates every formula, such
 * a spill has left nothing stale, and needs no further pass.
 */
export class EarlyReads {
  /** By sheet and band. Undefined while no whole calculation is being watched. */
  private ranges: Map<string, IRange[][]> | undefined;
  private pending: { sheetId: string; range: IRange }[] = [];
  private count = 0;
  private readonly timely = new Set<string>();

  beginPass(everyFormula: boolean): void {
    this.ranges = everyFormula ? new Map() : undefined;
    this.count = 0;
    this.timely.clear();
  }

  get watching(): boolean {
    return this.ranges !== undefined;
  }

  /** The engine also runs references just to find what depends on what. Those come before a formula begins. */
  beginFormula(): void {
    this.pending = [];
  }

  /** It keeps `range`, which must not change. */
  read(sheetId: string, range: IRange): void {
    if (this.ranges) this.pending.push({ sheetId, range });
  }

  endFormula(): void {
    for (const { sheetId, range } of this.pending.splice(0)) this.keep(sheetId, range);
  }

  private keep(sheetId: string, range: IRange): void {
    const first = bandOf(range.startRow);
    const last = bandOf(range.endRow);
    if (!((this.count += last - first + 1) <= MOST_ENTRIES)) this.ranges = undefined;
    if (!this.ranges) return;
    if (!this.ranges.has(sheetId)) this.ranges.set(sheetId, []);
    const bands = this.ranges.get(sheetId)!;
    for (let band = first; band <= last; band += 1) (bands[band] ??= []).push(range);
  }

  spilled(unitId: string, sheetId: string, range: IRange): void {
    const key = anchorKey({ unitId, sheetId, range });
    const near = this.ranges?.get(sheetId)?.slice(bandOf(range.startRow), bandOf(range.endRow) + 1) ?? [];
    if (this.ranges && !near.some((band) => band.some((each) => overlap(each, range)))) this.timely.add(key);
    else this.timely.delete(key);
    // A later spill over the same cells must be looked at again too.
    this.keep(sheetId, range);
  }

  /** By `anchorKey`. */
  wasTimely(key: string): boolean {
    return this.timely.has(key);
  }
}
