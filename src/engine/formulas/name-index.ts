import type { Workbook } from "@univerjs/core";
import type { IDefinedNamesService } from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME } from "@univerjs/sheets";
import type { Scope } from "./rewrite";

/** A workbook's names as they now stand. The engine would borrow a name from another sheet. */
export class NameIndex {
  /** By scope and lower-case name. */
  private readonly formulas: Map<string, string>;

  constructor(
    service: IDefinedNamesService,
    private readonly book: Workbook,
  ) {
    this.formulas = new Map(
      Object.values(service.getDefinedNameMap(book.getUnitId()) ?? {}).map(
        ({ name, localSheetId, formulaOrRefString }) => [
          `${localSheetId ?? SCOPE_WORKBOOK_VALUE_DEFINED_NAME}!${name.toLowerCase()}`,
          formulaOrRefString,
        ],
      ),
    );
  }

  /** `ownId` where no sheet is named. */
  sheetId(sheet: string | undefined, ownId: string): string | undefined {
    if (sheet === undefined) return ownId;
    const wanted = sheet.toLowerCase();
    return this.book
      .getSheets()
      .find((each) => each.getName().toLowerCase() === wanted)
      ?.getSheetId();
  }

  /** For a formula on the sheet of this id. */
  seenFrom(ownId: string): Scope["lookUp"] {
    return (name, sheet) => {
      const [scope, key] = [this.sheetId(sheet, ownId), name.toLowerCase()];
      if (!scope) return undefined;
      return this.formulas.get(`${scope}!${key}`) ?? this.formulas.get(`${SCOPE_WORKBOOK_VALUE_DEFINED_NAME}!${key}`);
    };
  }
}
