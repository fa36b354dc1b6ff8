import { readFileSync } from "node:fs";
import { inspect } from "node:util";

/** A failure as Excel reports it. Anything else that the test host throws is a fault of its own. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function demand(holds: unknown, message: string, code = "InvalidArgument"): asserts holds {
  if (!holds) throw new Refusal(code, message);
}

export type Check = (value: any) => unknown;

const declarations = readFileSync(require.resolve("@types/office-js/index.d.ts"), "utf8");
const excelDeclarations = declarations.slice(declarations.indexOf("declare namespace Excel {"));

/** Takes the values that Microsoft's type declarations list for one of Excel's enums. */
export function oneOf(name: string): Check {
  const [body] = new RegExp(`enum ${name} \\{[^]*?\\n    \\}`).exec(excelDeclarations)!;
  const values = [...body.matchAll(/^ +\w+ = "(.*)",?\s*$/gm)].map(([, value]) => value);
  return (value) => values.includes(value);
}

export const flag: Check = (value) => typeof value === "boolean";
export const colour: Check = (value) => /^#[\dA-F]{6}$/i.test(value);
export const between =
  (min: number, max: number): Check =>
  (value) =>
    typeof value === "number" && value >= min && value <= max;
export const text =
  (longest: number): Check =>
  (value) =>
    typeof value === "string" && value.length <= longest;

/** Adds to `members` properties that can only be set, each to what its check takes. What is set goes to `keep`. */
export function settable<T extends object>(
  checks: Record<string, Check>,
  keep: (key: string, value: any) => void,
  members = {} as T,
): T {
  for (const [key, check] of Object.entries(checks)) {
    const set = (value: unknown) => {
      if (!check(value)) demand(false, `${key} cannot be ${inspect(value)}.`);
      keep(key, value);
    };
    Object.defineProperty(members, key, { set });
  }
  return members;
}

/** A `keep` that writes into a flat record, as `Title.Text`. */
export const into =
  (record: Record<string, unknown>, prefix = "") =>
  (key: string, value: unknown) =>
    void (record[prefix + key] = value);

export const FONT = { Bold: flag, Italic: flag, Color: colour, Size: between(1, 409), Name: text(31) };
