import { parseSurvey } from "../../core/leveling/survey/read";
import { COLUMN_ORDERS, type Survey, type SurveyOptions } from "../../core/leveling/survey/survey";
import { badValue, either, quote, toCellError } from "../cells/refusal";

const CHOICES = { layout: ["points", "grid"], order: COLUMN_ORDERS, unit: ["ft", "m"], decimal: [".", ","] } as const;

function toBytes(bytes: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (typeof bytes?.byteLength === "number") return new Uint8Array(bytes);
  throw badValue("readSurvey takes a file's bytes, as a Uint8Array, a Buffer or an ArrayBuffer.");
}

/**
 * Reads a survey file of points or of grid elevations. What the file leaves unclear is listed in `doubts`, and settled
 * by `options`. Throws an Error whose `code` is `#VALUE!` for a file that cannot be read, or that has a bad line.
 */
export function readSurvey(bytes: Uint8Array | ArrayBuffer, options: SurveyOptions = {}): Survey {
  for (const [name, choices] of Object.entries<readonly string[]>(CHOICES)) {
    const given = options[name as keyof typeof CHOICES];
    if (given !== undefined && !choices.includes(given))
      throw badValue(`${name} is ${quote(given)}. It takes ${either(choices.map(quote))}.`);
  }
  try {
    return parseSurvey(toBytes(bytes), options);
  } catch (thrown) {
    throw toCellError(thrown);
  }
}
