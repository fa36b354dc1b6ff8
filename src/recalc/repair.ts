import { findCalls, mendFormula, respellCalls } from "../audit/calls";
import { NAMESPACE } from "../functions/formula-text";
import { isErrorValue } from "../sheet/spec";
import { isAddInCall } from "../xlsx/formula/intersection";
import { storedFunctionName, toStored, toTyped } from "../xlsx/formula/spelling";
import { isCall, isOperator, parseFormula, printFormula, rewrite, type Part } from "../xlsx/formula/tree";
import { adderFor, dynamicMark } from "../xlsx/patch/parts";
import type { StoredCell, StoredFormula } from "../xlsx/read/cells";
import type { StoredBook } from "../xlsx/read/stored-book";
import type { TypedFormulas } from "../xlsx/read/typed-formulas";
import { bindToAddIn } from "../xlsx/write/binding";
import type { Draft } from "../xlsx/patch/draft";
import type { Locate, Repair } from "./report";

export interface BrokenCall {
  sheet: string;
  cell: StoredCell;
  formula: StoredFormula;
  /** As the file should spell it. */
  mended: string;
}

/** Only a formula with a call of another spelling is worth tokenizing. */
const SOUND_CALL = new RegExp(`(^|[-+*/^&=<>(,])_xldudf_${NAMESPACE}_[\\w.]+(?=\\()`, "g");

/** In a file, `_xldudf_IRRIG_…` is the sound spelling, and Excel does not bind a plain `IRRIG.…` to the add-in. */
export function findBrokenCalls({ sheets, names }: StoredBook): BrokenCall[] {
  const definedNames = names.map(({ name }) => name);
  const sound = new Set<object>();
  const isSound = (formula: StoredFormula): boolean => {
    const written = formula.source ?? formula;
    if (!sound.has(written) && findCalls(written.text.replace(SOUND_CALL, "$1F")).length > 0) return false;
    sound.add(written);
    return true;
  };
  return sheets.flatMap(({ name: sheet, cells }) =>
    cells
      .filter(({ formula }) => formula && !isSound(formula))
      .flatMap((cell) => {
        const [formula, value] = [cell.formula!, cell.value];
        const showsNameError = isErrorValue(value) && value.error === "#NAME?";
        const mended = respellCalls(
          mendFormula(formula.text, { showsNameError, definedNames }),
          ({ name, known, spelling }) =>
            known && spelling === "sound" ? storedFunctionName(`${NAMESPACE}.${name}`) : undefined,
        );
        return mended === formula.text ? [] : { sheet, cell, formula, mended };
      }),
  );
}

/** An old-style formula as a dynamic one in which our calls may spill, and the rest means what it did. */
function asDynamic(parts: Part[]): string {
  const picksCall = (part: Part, next: Part | undefined): boolean =>
    isOperator(part, "@") && isCall(next) && isAddInCall(next);
  return toStored(
    rewrite(parts, (siblings) => siblings.filter((part, index) => !picksCall(part, siblings[index + 1]))),
  );
}

/** Mends the calls, for the engine as well as in the file, and binds a file that names no add-in to ours. */
export function repair(draft: Draft, typed: TypedFormulas, broken: BrokenCall[], locate: Locate): Repair[] {
  const { file } = draft.book;
  const calls = broken.flatMap(({ mended }) => findCalls(mended).filter(({ spelling }) => spelling === "stored"));
  const hasAddIns = [...file.parts.keys()].some((path) => /^xl\/webextensions\//i.test(path));
  if (calls.length > 0 && !hasAddIns)
    bindToAddIn(adderFor(file), new Set(calls.map(({ name }) => storedFunctionName(`${NAMESPACE}.${name}`))));
  return broken.map(({ sheet, cell, formula, mended }) => {
    const before = `=${formula.text}`;
    formula.text = mended;
    const mark = formula.kind === "plain" ? dynamicMark(draft.book) : undefined;
    if (mark) Object.assign(formula, { text: asDynamic(typed.ofCell(formula, sheet, false)), kind: "dynamic" });
    draft.patch(sheet, cell, { formula: formula.text, ...(mark && { area: formula.area, dynamicMark: mark }) });
    return { ...locate(sheet, cell), before, after: `=${printFormula(toTyped(parseFormula(formula.text)))}` };
  });
}
