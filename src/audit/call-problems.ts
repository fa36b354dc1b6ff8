import { NAMESPACE } from "../functions/formula-text";
import { contains, type Area } from "../sheet/address";
import type { CallError } from "../sheet/workbook";
import { findCalls } from "./calls";
import type { ErrorCell, ErrorCells } from "./error-cells";
import { placeName, type Place } from "./place";

export interface Problem extends Place {
  code: string;
  /** The function that refused, where the error is one of ours. */
  functionName?: string;
  message: string;
}

export interface CallProblems {
  /** Where errors start. Mending these clears the rest. */
  causes: Problem[];
  /** Calls that are in error only because a cell that they use is. */
  inherited: Problem[];
  /** Calls that gave an error which the formula around them caught, as IFERROR does. */
  caught: Problem[];
}

export interface Evidence {
  /** As the functions reported them, each with the cells that its formula's result covers. */
  refusals: (CallError & { spill: Area })[];
  errorCells: ErrorCells;
  /** The cells in error that hold a sound call of ours. */
  failedCalls: ErrorCell[];
  /** These are reported with their mends, so not here. */
  broken: Place[];
}

const ADVICE: Record<string, string> = {
  "#SPILL!": "The result needs the cells below it or to its right. Clear them, or move the formula.",
  "#REF!": "The formula refers to cells that were deleted, or its result runs off the sheet.",
  "#NAME?":
    "The formula has a name that the spreadsheet does not know. If every name is spelled right, enter the formula again.",
  "#BUSY!": "The call has not answered yet. Check again, and if it stays so, enter the formula again.",
};

function explain({ code, formula }: ErrorCell): string {
  const calls = findCalls(formula ?? "").filter(({ spelling }) => spelling !== "bare");
  const unknown = calls.find(({ known }) => !known);
  if (unknown)
    return `Headgate has no function ${NAMESPACE}.${unknown.name}. Look under Functions, or update the add-in.`;
  if (calls.length === 0) return "This cell’s error passes into the Headgate calls that use it.";
  return ADVICE[code] ?? "No Headgate function gave this error. It comes from an argument or the rest of the formula.";
}

/** Follows errors back to where they start, visiting each cell once. A circle of references ends where it closes. */
function tracer(errorCells: ErrorCells, isCause: (cell: ErrorCell) => boolean): (cell: ErrorCell) => ErrorCell {
  const origins = new Map<ErrorCell, ErrorCell>();
  return (start) => {
    const path = new Set<ErrorCell>();
    let cell = start;
    while (!origins.has(cell) && !path.has(cell)) {
      path.add(cell);
      if (!isCause(cell)) cell = errorCells.source(cell) ?? cell;
    }
    const origin = origins.get(cell) ?? cell;
    for (const step of path) origins.set(step, origin);
    return origin;
  };
}

function problemAt({ sheet, row, column, code }: Place & { code: string }, message: string): Problem {
  return { sheet, row, column, code, message };
}

/** Sorts the calls in error into those that the user must mend and those that will then mend themselves. */
export function sortProblems({ refusals, errorCells, failedCalls, broken }: Evidence): CallProblems {
  const problems: CallProblems = { causes: [], inherited: [], caught: [] };
  const reported = new Set(broken.map(placeName));
  const spilled = refusals.filter(({ spill }) => spill.rows > 1 || spill.columns > 1);
  const seen = new Set<string>();
  for (const refusal of refusals) {
    const { sheet, spill, functionName, message } = refusal;
    const key = `${placeName(refusal)} ${functionName} ${message}`;
    if (seen.has(key)) continue;
    seen.add(key);
    const shows = !errorCells.hasSheet(sheet) || errorCells.within(sheet, spill).length > 0;
    problems[shows ? "causes" : "caught"].push({ ...problemAt(refusal, message), functionName });
    if (shows) reported.add(placeName(refusal));
  }
  const originOf = tracer(errorCells, (cell) => reported.has(placeName(cell)));
  for (const cell of failedCalls.filter((call) => !reported.has(placeName(call)))) {
    const origin = originOf(cell);
    const anchor = spilled.find(({ sheet, spill }) => sheet === origin.sheet && contains(spill, origin));
    if (origin !== cell) problems.inherited.push(problemAt(cell, `Takes its error from ${placeName(origin)}.`));
    if (anchor || reported.has(placeName(origin))) continue;
    reported.add(placeName(origin));
    problems.causes.push(problemAt(origin, explain(origin)));
  }
  return problems;
}
