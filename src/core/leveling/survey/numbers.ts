import type { Survey } from "./survey";

type Decimal = Survey["decimal"];

function pattern(mark: string, groupMark: string): RegExp {
  const whole = `\\d+|[1-9]\\d{0,2}(?:[${groupMark}'’ \\u00a0\\u202f]\\d{3})+`;
  return new RegExp(`^[-+−]?(?:(?:${whole})(?:[${mark}]\\d*)?|[${mark}]\\d+)(?:e[-+]?\\d+)?$`, "i");
}

const PATTERNS: Record<Decimal, RegExp> = { ".": pattern(".", ","), ",": pattern(",", ".") };
const PLAIN = /^-?\d+(\.\d+)?$/;

export function toNumber(field: string, decimal: Decimal): number | undefined {
  if (decimal === "." && PLAIN.test(field)) return Number(field);
  if (!PATTERNS[decimal].test(field)) return undefined;
  const bare = field.replace("−", "-").replace(decimal === "." ? /[^-+\d.e]/gi : /[^-+\d,e]/gi, "");
  return Number(bare.replace(",", "."));
}

export function looksNumeric(field: string): boolean {
  return PATTERNS["."].test(field) || PATTERNS[","].test(field);
}

/**
 * The decimal mark that most of the telling fields use. 1,234 tells nothing, since it reads either way: where such
 * fields are all there is to go on, one is given as `unclear`.
 */
export function findDecimal(fields: string[], separator: Survey["separator"]): { decimal: Decimal; unclear?: string } {
  let lead = 0;
  const either: string[] = [];
  for (const field of fields) {
    const [point, comma] = [toNumber(field, "."), toNumber(field, ",")];
    if (point === comma) continue;
    if (point === undefined) lead -= 1;
    else if (comma === undefined) lead += 1;
    else either.push(field);
  }
  if (lead !== 0) return { decimal: lead > 0 ? "." : "," };
  const withComma = either.find((field) => field.includes(","));
  if (withComma === undefined) return { decimal: ".", unclear: separator === "semicolon" ? either[0] : undefined };
  return {
    decimal: separator === "comma" || either.some((field) => field.includes(".")) ? "." : ",",
    unclear: withComma,
  };
}
