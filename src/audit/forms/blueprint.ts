/** What a form's sheet should hold: from its declaration, or from the record of a released layout. */
import { sizesOf, usualSizes, type Declaration, type DeclaredField, type Form, type Sizes } from "../../forms/kit";
import { areaAddress, cellAddress, parseArea, parseCell, type Area, type Position } from "../../sheet/address";
import { writeFormMark } from "../../sheet/conventions";
import type { CellSpec, SheetSpec } from "../../sheet/spec";
import { HASH_LETTERS, imprintOf, type Imprint } from "./imprint";
import { placesIn } from "./sheet-cells";

export interface Expected extends Position, Imprint {
  /** As today's declaration writes it. A cell that has just this text needs no imprint. */
  formula?: string;
}

/** Takes its imprint only when that is asked for. */
class Declared implements Expected {
  readonly row: number;
  readonly column: number;
  readonly formula: string | undefined;
  private taken: Imprint | undefined;

  constructor(
    private readonly cell: CellSpec,
    private readonly sheet: string,
  ) {
    this.row = cell.row;
    this.column = cell.column;
    // A reference to the sheet by its name means another sheet once this one is renamed.
    this.formula = cell.formula?.includes("!") ? undefined : cell.formula;
  }

  private get imprint(): Imprint {
    return (this.taken ??= imprintOf(this.cell, this.sheet));
  }

  get kind(): Imprint["kind"] {
    return this.imprint.kind;
  }

  get shape(): string {
    return this.imprint.shape;
  }

  get wiring(): string {
    return this.imprint.wiring;
  }
}

export interface Blueprint {
  /** Under today's names. */
  names: Record<string, Area>;
  inputs: string[];
  /** Every label and formula outside the inputs. */
  cells: Expected[];
  /** Whether a label of this shape is one that only the example has. */
  isOptional: (shape: string) => boolean;
  /** Set where the sheet has other sizes than the record: the wording of its labels, which is then all that is known. */
  wording?: string[];
  /** For today's layout. */
  declaration?: Declaration;
}

/** A released layout, as scripts/record-layouts.ts writes it. */
export interface LayoutRecord {
  /** `flow=G68 ground=B9:B48`. */
  inputs: string;
  results: string;
  /** Each is its address, a mark for its kind, its shape and its wiring. */
  cells: string;
  optional: string[];
  /** For a form that could be inserted in several sizes. */
  wording?: string[];
}

export const KIND_MARKS = { constant: "'", formula: "=", call: "*" } as const;

export function addressesIn(areas: Area[]): Set<string> {
  return new Set(areas.flatMap(placesIn).map((place) => cellAddress(place)));
}

export function expectedCells({ name, cells }: Pick<SheetSpec, "name" | "cells">, inputs: Area[]): Expected[] {
  const typed = addressesIn(inputs);
  const isExpected = (cell: CellSpec): boolean =>
    (cell.formula !== undefined || (cell.value ?? "") !== "") && !typed.has(cellAddress(cell));
  return cells.filter(isExpected).map((cell) => new Declared(cell, name));
}

export function withTodaysNames({ formerNames }: Form, names: Record<string, Area>): Record<string, Area> {
  return Object.fromEntries(
    Object.entries(names).map(([name, area]) => [Object.hasOwn(formerNames, name) ? formerNames[name] : name, area]),
  );
}

export const inputsAmong = (fields: DeclaredField[]): DeclaredField[] => fields.filter(({ role }) => role === "input");

interface Usual {
  labels: Map<string, string>;
  exampleOnly: string[];
}

const usuals = new WeakMap<Form, Usual>();

function usualOf(form: Form): Usual {
  if (!usuals.has(form)) {
    const { spec, fields } = form.declare({ example: true });
    const blank = new Set(form.build({ example: false }).cells.map(({ value }) => value));
    const notes = spec.cells.filter(({ value }) => typeof value === "string" && !blank.has(value));
    const inputs = inputsAmong(fields).map(({ area }) => area);
    usuals.set(form, {
      labels: new Map(fields.flatMap(({ name, label }) => (label ? [[name, label.replace(/\s+/g, " ").trim()]] : []))),
      exampleOnly: expectedCells({ ...spec, cells: notes }, inputs).map(({ shape }) => shape),
    });
  }
  return usuals.get(form)!;
}

/** A named cell for a message: `“Flow” (flow)`. */
export function titleOf(form: Form, name: string): string {
  const label = usualOf(form).labels.get(name);
  return label ? `“${label}” (${name})` : name;
}

function misplaced(declared: Record<string, Area>, names: Record<string, Area>): number {
  return Object.entries(declared).filter(
    ([name, area]) => !names[name] || areaAddress(names[name]) !== areaAddress(area),
  ).length;
}

/** A column that has been stretched by a cut or an inserted row misleads, so each name is then asked by itself. */
function declarationFor(form: Form, names: Record<string, Area>): { declaration: Declaration; sizes: Sizes } {
  const attempt = (sizes: Sizes): ReturnType<typeof declarationFor> & { faults: number } => {
    const declaration = form.declare({ example: false, sizes });
    return { declaration, sizes, faults: misplaced(declaration.spec.names, names) };
  };
  // Most sheets have the usual sizes, and one sketch shows that sooner than `sizesOf` does.
  const usualInputs = Object.fromEntries(form.inputs().map(({ name, area }) => [name, area]));
  const usual = misplaced(usualInputs, names) === 0 ? attempt(usualSizes(form)) : undefined;
  if (usual?.faults === 0 && misplaced(names, usual.declaration.spec.names) === 0) return usual;
  let best = attempt(sizesOf(form, names));
  for (const key of best.faults > 0 ? Object.keys(form.sizes) : []) {
    const votes = new Set(Object.entries(names).map(([name, area]) => sizesOf(form, { [name]: area })[key]));
    votes.delete(best.sizes[key]);
    for (const size of votes) {
      const other = attempt({ ...best.sizes, [key]: size });
      if (other.faults < best.faults) best = other;
    }
  }
  return best;
}

export function todaysBlueprint(form: Form, names: Record<string, Area>): Blueprint & { sizes: Sizes } {
  const { declaration, sizes } = declarationFor(form, names);
  const { spec, fields } = declaration;
  const inputs = inputsAmong(fields);
  const cells = expectedCells(
    spec,
    inputs.map(({ area }) => area),
  );
  return {
    names: spec.names,
    inputs: inputs.map(({ name }) => name),
    cells,
    isOptional: (shape) => usualOf(form).exampleOnly.includes(shape),
    sizes,
    declaration,
  };
}

function namesIn(list: string): Record<string, Area> {
  return Object.fromEntries([...list.matchAll(/(\w+)=(\S+)/g)].map(([, name, area]) => [name, parseArea(area)!]));
}

function cellsIn(list: string): Expected[] {
  const kinds = Object.keys(KIND_MARKS) as Imprint["kind"][];
  return [...list.matchAll(/([A-Z]+\d+)(.)(\w+)/g)].map(([, address, mark, hashes]) => ({
    ...parseCell(address)!,
    kind: kinds.find((kind) => KIND_MARKS[kind] === mark)!,
    shape: hashes.slice(0, HASH_LETTERS),
    wiring: hashes.slice(HASH_LETTERS),
  }));
}

/** Undefined for a layout that no release has had. The records are large, so they load only when an old sheet is met. */
export async function releasedBlueprint(
  form: Form,
  version: number,
  names: Record<string, Area>,
): Promise<(Blueprint & { sizes: Sizes }) | undefined> {
  const records: Record<string, LayoutRecord | undefined> = (await import("./released-layouts.json")).default;
  const record = records[writeFormMark({ id: form.id, version })];
  if (!record) return undefined;
  const [inputs, results] = [record.inputs, record.results].map((list) => withTodaysNames(form, namesIn(list)));
  const sizes = sizesOf(form, names);
  const isOptional = (shape: string): boolean => record.optional.includes(shape);
  const known = { names: { ...inputs, ...results }, cells: cellsIn(record.cells), isOptional, sizes };
  if (!record.wording || JSON.stringify(sizes) === JSON.stringify(sizesOf(form, known.names)))
    return { ...known, inputs: Object.keys(inputs) };
  const today = form.inputs(sizes).map(({ name }) => name);
  const all = new Set([...Object.keys(inputs), ...today.filter((name) => !results[name])]);
  return { ...known, inputs: [...all].filter((name) => names[name]), wording: record.wording };
}
