import { INCHES_PER_FOOT } from "../../core/units/constants";

const FRACTION_SIGNS: Record<string, string> = {
  "¼": "1/4",
  "½": "1/2",
  "¾": "3/4",
  "⅛": "1/8",
  "⅜": "3/8",
  "⅝": "5/8",
  "⅞": "7/8",
};

const ALREADY_TIDY = /^[!-~]+(?: [!-~]+)*$/;

/** Undoes what keyboards, word processors and pasting do to text: odd spaces, dashes, quotes and fraction signs. */
export function tidy(text: string): string {
  if (text === "" || ALREADY_TIDY.test(text)) return text;
  return text
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/[¼½¾⅛⅜⅝⅞]/g, (sign) => ` ${FRACTION_SIGNS[sign]}`)
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[‘’′]/g, "'")
    .replace(/[“”″]/g, '"')
    .replace(/([a-z])²/gi, (_, letter) => `${letter}2`)
    .replace(/([a-z])³/gi, (_, letter) => `${letter}3`)
    .replace(/[º˚]/g, "°")
    .replace(/\s+/g, " ")
    .trim();
}

export interface TypedNumber {
  value: number;
  /** Whatever follows the number, such as a unit. */
  rest: string;
  isFraction: boolean;
}

const FRACTION = /^(?:(\d+)(?: ?- ?| ))?(\d+) ?\/ ?(\d+)/;
const THOUSANDS = /^[1-9]\d*(?:,\d{3})+(?![\d,])(?:\.\d*)?|^[1-9]\d{0,2}(?: \d{3})+(?![\d,])(?:\.\d*)?/;
const DECIMAL = /^(?:\d+(?:[.,]\d+|\.)?|[.,]\d+)(?:e[+-]?\d+)?/i;

function unsigned(text: string): { value: number; length: number; isFraction: boolean } | undefined {
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const value = Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]);
    return { value, length: fraction[0].length, isFraction: true };
  }
  const grouped = THOUSANDS.exec(text)?.[0];
  if (grouped) return { value: Number(grouped.replace(/[, ]/g, "")), length: grouped.length, isFraction: false };
  const decimal = DECIMAL.exec(text)?.[0];
  return decimal ? { value: Number(decimal.replace(",", ".")), length: decimal.length, isFraction: false } : undefined;
}

/** The number at the start of tidied text: `2,100`, `0,824`, `-1.5e3`, `1-1/2`. */
export function leadingNumber(text: string): TypedNumber | undefined {
  const digits = text.replace(/^[+-] ?/, "");
  const found = unsigned(digits);
  if (!found || !Number.isFinite(found.value)) return undefined;
  const rest = digits.slice(found.length).trim();
  if (/^[\d.,]/.test(rest)) return undefined;
  return { value: text.startsWith("-") ? -found.value : found.value, rest, isFraction: found.isFraction };
}

const FEET_AND_INCHES =
  /^([+-])? ?(\d+|\d{1,3}(?:,\d{3})+) ?(?:'|ft\.?|feet|foot),? ?-? ?([\d ./-]+?) ?(?:"|''|in\.?|inch(?:es)?)?$/i;

/** `10' 6"` or `10 ft 6 in`, in feet. */
export function feetAndInches(text: string): number | undefined {
  // With no mark for inches, "100 ft3" is a volume.
  const match = /[a-z] ?\d+$/i.test(text) ? null : FEET_AND_INCHES.exec(text);
  const inches = match ? leadingNumber(match[3]) : undefined;
  if (!match || inches?.rest !== "" || inches.value < 0 || inches.value >= INCHES_PER_FOOT) return undefined;
  return (match[1] === "-" ? -1 : 1) * (Number(match[2].replace(/,/g, "")) + inches.value / INCHES_PER_FOOT);
}

const STATION = /^(?:(?:station|sta|stn)\.? ?[:=#]? ?)?(-)? ?(\d+) ?\+ ?(\d\d(?:[.,]\d+)?)(?: ?(?:'|ft\.?|feet))?$/i;

/** A surveyor's station in feet: `7+10` is 710. The part after the plus has two digits, which rules out metric stations. */
export function stationFeet(text: string): number | undefined {
  const match = STATION.exec(text);
  if (!match) return undefined;
  return (match[1] ? -1 : 1) * (Number(match[2]) * 100 + Number(match[3].replace(",", ".")));
}
