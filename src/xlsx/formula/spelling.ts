/** Between a formula as it is typed and as a file stores it ([MS-XLSX] 2.2.2). */
import { NAMESPACE } from "../../functions/formula-text";
import { splitSheet } from "../../sheet/address";
import { spellReference } from "../../sheet/references";
import { DYNAMIC, FUTURE, WORKSHEET_ONLY } from "./function-kinds";
import { isAddInCall, markIntersections, type IsSingle } from "./intersection";
import { isCall, isOperator, operator, printFormula, rewrite, somePart, type Call, type Leaf, type Part } from "./tree";

const ADD_IN_PREFIX = `_xldudf_${NAMESPACE}_`;
const STORED_CALL = new RegExp(`^${ADD_IN_PREFIX}`, "i");
const PREFIXES = /^(?:_xl(?:fn|ws|pm|eta|udf)\.)+/i;

export function storedFunctionName(name: string): string {
  const upper = name.toUpperCase();
  if (upper.startsWith(`${NAMESPACE}.`)) return ADD_IN_PREFIX + upper.slice(NAMESPACE.length + 1);
  if (WORKSHEET_ONLY.has(upper)) return `_xlfn._xlws.${upper}`;
  return FUTURE.has(upper) ? `_xlfn.${upper}` : name;
}

function typedName({ type, value }: Leaf): Leaf {
  return { type, value: value.replace(PREFIXES, "").replace(/^_xlop\.(.*)/i, "[$1]") };
}

function typedCall(call: Call, before: Part | undefined): Part[] {
  // A call into another workbook keeps its spelling, so that it still shows as the damage that it is.
  if (isOperator(before, "!")) return [call];
  const { args } = call;
  const name = call.name.startsWith("_")
    ? call.name.replace(PREFIXES, "").replace(STORED_CALL, `${NAMESPACE}.`)
    : call.name;
  if (name === "ANCHORARRAY") return [...args[0], operator("#")];
  if (name === "SINGLE") return [operator("@"), args[0].length === 1 ? args[0][0] : { name: "", args }];
  return [{ name, args }];
}

export function toTyped(stored: Part[]): Part[] {
  const typed: Part[] = [];
  stored.forEach((part, index) => {
    if (isCall(part)) typed.push(...typedCall({ name: part.name, args: part.args.map(toTyped) }, stored[index - 1]));
    else typed.push(part.type === "range_named" && part.value.startsWith("_") ? typedName(part) : part);
  });
  return typed;
}

/** The names that a LET or a LAMBDA binds, in capitals. */
export function boundNames(call: Call): string[] {
  const name = call.name.toUpperCase();
  if (name !== "LET" && name !== "LAMBDA") return [];
  return call.args
    .slice(0, -1)
    .filter((_, index) => name === "LAMBDA" || index % 2 === 0)
    .map((arg) =>
      printFormula(arg)
        .replace(/[\s[\]]/g, "")
        .toUpperCase(),
    );
}

/** The grid takes `C1_line!A1` as it is. Excel finds a file damaged unless such a sheet's name is in quotes. */
function withQuotes(part: Leaf): Leaf {
  if (!/^[\p{L}\d_.]+!/u.test(part.value)) return part;
  const { sheet, address } = splitSheet(part.value);
  return { ...part, value: spellReference(sheet, address) };
}

function prefixed(parts: Part[], bound: string[]): Part[] {
  return parts.map((part) => {
    if (!isCall(part)) {
      if (part.type === "range_named" && bound.includes(part.value.toUpperCase()))
        return { ...part, value: `_xlpm.${part.value}` };
      const optional = part.type === "structured" ? part.value.slice(1, -1) : "";
      return bound.includes(optional.toUpperCase()) ? { ...part, value: `_xlop.${optional}` } : withQuotes(part);
    }
    const own = boundNames(part);
    const isLet = part.name.toUpperCase() === "LET";
    // A LET's name comes into force only after its own value: `LET(flow, flow * 2, flow)` first reads a defined name.
    const inForce = (index: number): string[] =>
      isLet ? own.slice(0, index % 2 === 0 ? index / 2 + 1 : (index - 1) / 2) : own;
    // Built-in functions are spelt in capitals, which tells `rate(…)`, a parameter, from `RATE(…)`.
    const callsParameter = bound.includes(part.name.toUpperCase()) && part.name !== part.name.toUpperCase();
    return {
      name: callsParameter ? `_xlpm.${part.name}` : storedFunctionName(part.name),
      args: part.args.map((arg, index) => prefixed(arg, [...bound, ...inForce(index)])),
    };
  });
}

/** `A1#` and `@A1:A9` are stored as calls. */
function operatorsAsCalls(parts: Part[]): Part[] {
  const anchored: Part[] = [];
  for (const part of parts) {
    anchored.push(isOperator(part, "#") ? { name: "ANCHORARRAY", args: [anchored.splice(-1)] } : part);
  }
  const picked: Part[] = [];
  for (const part of anchored.reverse()) {
    picked.push(isOperator(part, "@") ? { name: "SINGLE", args: [picked.splice(-1)] } : part);
  }
  return picked.reverse();
}

/** For a formula that is evaluated as an array: a dynamic or fixed array, a defined name, a conditional format. */
export function toStored(typed: Part[]): string {
  return printFormula(prefixed(rewrite(typed, operatorsAsCalls), []));
}

/** A cell's formula is stored old-style where that means the same, and else as a dynamic array, as Excel does it. */
export function toStoredInCell(typed: Part[], isSingle: IsSingle): { text: string; dynamic: boolean } {
  const plain = rewrite(typed, (parts) => parts.filter((part) => !isOperator(part, "@")));
  const dynamic =
    somePart(typed, (part) => isCall(part) && (isAddInCall(part) || DYNAMIC.has(part.name.toUpperCase()))) ||
    printFormula(markIntersections(plain, isSingle)) !== printFormula(typed);
  return { text: toStored(dynamic ? typed : plain), dynamic };
}
