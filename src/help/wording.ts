import { figure } from "../core/figure";
import { blankRule } from "../functions/cells/arguments";
import type { Argument, Example, Returns } from "../functions/cells/definition";

const TAKES = { value: "Takes", list: "A row or a column; each cell takes", grid: "A range; each cell takes" };

export function argumentHelp(arg: Argument): string {
  return `${arg.description} ${TAKES[arg.shape]} ${arg.kind.accepts}. ${blankRule(arg)}`;
}

export function resultHelp(returns: Returns): string {
  switch (returns.shape) {
    case "value":
      return "One value. A range in place of a single value spills a result for each of its cells.";
    case "grid":
      return "Spills a grid.";
    case "table":
      return `Spills a table under the headers: ${returns.headers.join("; ")}.`;
    case "summary":
      return `Spills a label and a value for each of: ${returns.labels.join("; ")}.`;
  }
}

/** What an example gives: `14.02, to within 0.005`. */
export function exampleResult({ gives, within }: Example): string {
  const result = typeof gives === "number" ? figure(gives) : `"${gives}"`;
  return within ? `${result}, to within ${figure(within)}` : result;
}
