import type { Area } from "../../../src/sheet/address";
import { colour, demand, flag, FONT, into, oneOf, settable, text, type Check } from "./checks";
import type { Sheet } from "./sheet";
import { checkFormula } from "./typed";

const isOperator = oneOf("DataValidationOperator");
const isFormatType = oneOf("ConditionalFormatType");

/** Takes an object with no other keys than these. */
const shaped =
  (checks: Record<string, Check>): Check =>
  (value) =>
    Object.entries(value).every(([key, part]) => checks[key]?.(part));

const WORDS = { title: text(32), message: text(255) };
const isBounded: Check = (rule) =>
  isOperator(rule.operator) &&
  rule.formula1 !== undefined &&
  (!/Between/.test(rule.operator) || rule.formula2 >= rule.formula1);

const isList: Check = ({ source }) =>
  typeof source === "string" ? source.length <= 255 : Math.min(source.area.rows, source.area.columns) === 1;

export function dataValidation(kept: Record<string, unknown>) {
  const isRule = shaped({ list: isList, decimal: isBounded, wholeNumber: isBounded });
  return settable(
    {
      Rule: (rule) => Object.keys(rule).length === 1 && isRule(rule),
      Prompt: shaped({ showPrompt: flag, ...WORDS }),
      ErrorAlert: shaped({ showAlert: flag, style: oneOf("DataValidationAlertStyle"), ...WORDS }),
    },
    (key, value) => (kept[key] = value.list?.source.area ? { list: { source: value.list.source.area } } : value),
  );
}

function isCondition(formula: string) {
  checkFormula(formula);
  // Excel takes such a rule, and never applies it.
  return !formula.includes("IRRIG.");
}

export const conditionalFormats = (sheet: Sheet, area: Area) => ({
  Add(type: string) {
    demand(isFormatType(type), `There is no conditional format ${type}.`);
    const kept = { area };
    sheet.look.conditionalFormats.unshift(kept);
    const { Bold, Italic, Color } = FONT;
    const Format = {
      Font: settable({ Bold, Italic, Color }, into(kept, "Font.")),
      Fill: settable({ Color: colour }, into(kept, "Fill.")),
    };
    return type === "Custom" ? { Custom: { Rule: settable({ Formula: isCondition }, into(kept)), Format } } : {};
  },
});
