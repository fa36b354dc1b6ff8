import type { Definition, Example, ExampleValue } from "./cells/definition";

export const NAMESPACE = "IRRIG";

/** `IRRIG.HWFRICTION(flow, diameter, [c], [length])`. */
export function signature({ name, args }: Definition): string {
  return `${NAMESPACE}.${name}(${args.map((arg) => (arg.optional ? `[${arg.name}]` : arg.name)).join(", ")})`;
}

function literal(value: ExampleValue | ExampleValue[][]): string {
  if (Array.isArray(value)) return `{${value.map((row) => row.map(literal).join(",")).join(";")}}`;
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value);
}

/** The example as a formula that gives one cell, with its `=`. */
export function exampleFormula({ name }: Definition, { args, at }: Example): string {
  const call = `${NAMESPACE}.${name}(${args.map(literal).join(",")})`;
  return at ? `=INDEX(${call},${at[0] + 1},${at[1] + 1})` : `=${call}`;
}
