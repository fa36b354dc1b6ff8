/** A file may write a formula once for many cells. Each cell's own text is made only when it is asked for. */
import type { Area, Position } from "../../sheet/address";
import { copier, type Copier } from "../formula/references";
import { parseFormula } from "../formula/tree";

export class SharedFormula {
  private copy: Copier | undefined;

  constructor(
    readonly text: string,
    private readonly at: Position,
  ) {}

  textIn({ row, column }: Position): string {
    const by = { row: row - this.at.row, column: column - this.at.column };
    return by.row === 0 && by.column === 0 ? this.text : (this.copy ??= copier(parseFormula(this.text)))(by);
  }
}

/** The `StoredFormula` of one of those cells. */
export class SharedCopy {
  kind = "plain" as const;
  private own = "";

  constructor(
    public source: SharedFormula | undefined,
    readonly group: string,
    readonly area: Area,
  ) {}

  get text(): string {
    return this.source?.textIn(this.area) ?? this.own;
  }

  set text(text: string) {
    this.own = text;
    this.source = undefined;
  }
}
