import { copier, type Copier } from "../xlsx/formula/references";
import { parseFormula, type Part } from "../xlsx/formula/tree";
import { GRID } from "../xlsx/measures";
import type { StoredFormula } from "../xlsx/read/cells";
import type { Inspection, Read } from "./inspect";

/** What is learnt from parsing a formula. */
export interface Reading extends Inspection {
  /** As the engine is given it. */
  text: () => string;
  fillPattern: string | undefined;
}

/** A formula that has been parsed. */
export interface Sample {
  stored: StoredFormula;
  reading: Reading;
  parts: Part[];
  /** What its copy in the next row would read. Undefined if one of its ranges turns over there. */
  readsBelow: () => Read[] | undefined;
}

/** A read, and by how much its top and its height change from one row to the next. */
interface MovingRead {
  read: Read;
  top: number;
  height: number;
}

function movingReads({ reading, readsBelow }: Sample): MovingRead[] | null {
  const [distinct, reads] = [new Map<string, MovingRead>(), readsBelow()];
  // One on the last row has wrapped round to the first.
  if (!reads || reads.some(({ area }, index) => area.row < reading.reads[index].area.row)) return null;
  reads.forEach(({ area: below }, index) => {
    const read = reading.reads[index];
    const { row, column, rows, columns } = read.area;
    const [top, height] = [below.row - row, below.rows - rows];
    distinct.set(`${row},${column},${rows},${columns},${top},${height},${read.sheet}`, { read, top, height });
  });
  return [...distinct.values()];
}

function movedBy({ read, top, height }: MovingRead, down: number): Read {
  if (top === 0 && height === 0) return read;
  const { row, column, rows, columns } = read.area;
  return { sheet: read.sheet, area: { row: row + top * down, column, rows: rows + height * down, columns } };
}

/** A range such as `A1:A$5` turns over as it is copied down, and one at the sheet's foot wraps round. */
const isUpright = ({ area }: Read): boolean => area.rows >= 1 && area.row + area.rows <= GRID.rows;

/** A table's `[@flow]` means other cells once it leaves its table, and these calls are worked out row by row. */
const READ_IN_EACH_ROW = /\[|(?:ROWS?|OFFSET)\(/i;

const lessDigits = (text: string): string => text.replace(/\d+/g, "");

/** Knows the copies of one formula in the rows below it, without parsing them. */
class Model {
  private outline: string | undefined;
  private asStored: Copier | undefined;
  private asGiven: Copier | undefined;
  private moving: MovingRead[] | null | undefined;
  /** The shared formula of which a cell has been found to be a copy. */
  private source: object | undefined;

  constructor(private readonly sample: Sample) {
    this.source = sample.stored.source;
  }

  private isCopy({ text }: StoredFormula, down: number): boolean {
    const model = this.sample.stored;
    if (!this.asStored && lessDigits(text) !== (this.outline ??= lessDigits(model.text))) return false;
    return text === (this.asStored ??= copier(parseFormula(model.text)))({ row: down, column: 0 });
  }

  /** Undefined if the formula is not a copy. */
  read(stored: StoredFormula): Reading | undefined {
    const { stored: model, reading, parts } = this.sample;
    const down = stored.area.row - model.area.row;
    if (stored.kind !== model.kind || down < 0) return undefined;
    if (!(stored.source && stored.source === this.source) && !this.isCopy(stored, down)) return undefined;
    if (this.moving === undefined) this.moving = movingReads(this.sample);
    const reads = this.moving?.map((each) => movedBy(each, down));
    if (!reads?.every(isUpright)) return undefined;
    this.source = stored.source;
    const { roams, callsHeadgate, obstacle, fillPattern } = reading;
    const text = (): string => `=${(this.asGiven ??= copier(parts))({ row: down, column: 0 })}`;
    return { reads, roams, callsHeadgate, obstacle, text, fillPattern };
  }
}

/** Reads one column's formulas from the top down. */
export class FilledColumn {
  /** The last formula that had a copy. */
  private filled: Model | undefined;
  /** The last formula that was parsed. */
  private last: Model | undefined;

  read(stored: StoredFormula, parse: () => Sample): Reading {
    const known = this.filled?.read(stored);
    if (known) return known;
    const copy = this.last?.read(stored);
    if (copy) {
      [this.filled, this.last] = [this.last, undefined];
      return copy;
    }
    const sample = parse();
    const mayFill = sample.reading.fillPattern !== undefined && !READ_IN_EACH_ROW.test(stored.text);
    this.last = mayFill ? new Model(sample) : undefined;
    return sample.reading;
  }
}
