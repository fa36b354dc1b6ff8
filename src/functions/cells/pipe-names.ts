import { FAMILIES, PIPES, pipesOf, type Pipe } from "../../core/pipe/catalogue";
import { DEFAULT_HAZEN_C } from "../../core/pipe/hazen-williams";
import { findUnit } from "../../core/units/units";
import type { Kind } from "./definition";
import { measure } from "./kinds";
import { either, Refusal } from "./refusal";
import { leadingNumber } from "./typed-text";

/** A typed inside diameter, or a catalogue pipe. */
export interface Bore {
  insideDiameterIn: number;
  /** The pipe's own C; undefined for a typed diameter. */
  hazenC: number | undefined;
  /** Known only for a named pipe. */
  nominalIn?: number;
}

/** The C that was given, else the named pipe's own, else the function's default. */
export function hazenCOf(bore: Bore, given: number | undefined, fallback: number = DEFAULT_HAZEN_C): number {
  return given ?? bore.hazenC ?? fallback;
}

/** A family's words in any order and spelling. "PVC" says nothing more where PIP, IPS or a schedule is named. */
function familyKey(text: string): string {
  const spelled = text
    .toLowerCase()
    .replace("aluminium", "aluminum")
    .replace(/sched(ule)?/, "sch")
    .replace(/\bdr(?![a-z])/, "sdr")
    .replace(/\bpoly(ethylene)?\b/, "pe")
    .replace(/(\d),(\d)/, "$1.$2");
  const words = new Set(spelled.match(/[a-z]+|\d+(?:\.\d+)?|[^\s.,()-]/g));
  words.delete("pipe");
  if (words.has("sch")) words.add("ips");
  if (words.has("pip") || words.has("ips")) words.delete("pvc");
  return [...words].sort().join(" ");
}

const FAMILY_BY_KEY = new Map(FAMILIES.map((family) => [familyKey(family), family]));
const MOST_SUGGESTIONS = 4;

function suggest(pipes: readonly Pipe[]): string {
  return pipes.length === 0 ? "" : ` Try ${either(pipes.slice(0, MOST_SUGGESTIONS).map(({ name }) => `"${name}"`))}.`;
}

/** Those that share the most words with a family's key. Ratings count, since pipe is often named "80 psi PIP". */
function mostAlike(pipes: readonly Pipe[], key: string): Pipe[] {
  const shared = pipes.map(({ family, ratingPsi }) => {
    const words = [...familyKey(family).split(" "), ...(ratingPsi ? [String(ratingPsi), "psi"] : [])];
    return key.split(" ").filter((word) => words.includes(word)).length;
  });
  return pipes.filter((_, index) => shared[index] === Math.max(...shared));
}

function findPipe(text: string): Pipe {
  // The size ends at the first space unless a fraction follows, so that "8 22 psi PVC" is not read as one number.
  const parts = /^([\d.,]+(?:[ -]\d+\/\d+|\/\d+)?) ?-?(?:inch(?:es)?\b|in\b\.?|"|'')? ?(.*)$/i.exec(text);
  const nominalIn = parts ? leadingNumber(parts[1])?.value : undefined;
  if (!parts || nominalIn === undefined)
    throw new Refusal("A pipe's name starts with its size. IRRIG.PIPELIST() gives them all.");
  const key = familyKey(parts[2]);
  const family = FAMILY_BY_KEY.get(key);
  if (family === undefined) {
    const sameSize = PIPES.filter((pipe) => pipe.nominalIn === nominalIn);
    throw new Refusal(`That is not in the catalogue.${suggest(mostAlike(sameSize, key))}`);
  }
  const sizes = pipesOf(family);
  const pipe = sizes.find((each) => each.nominalIn === nominalIn);
  if (!pipe) throw new Refusal(`${family} comes in ${either(sizes.map(({ name }) => name.split(" ")[0]))} in.`);
  return pipe;
}

/** Whether text is a number, with or without a unit, rather than a pipe's name. */
export function isMeasurement(text: string): boolean {
  const typed = leadingNumber(text);
  return typed !== undefined && (typed.rest === "" || findUnit(typed.rest) !== undefined);
}

/** Refuses a fraction where a true diameter is wanted: 3/4 in pipe measures that neither inside nor out. */
export function refuseNominal(text: string, wanted: string): void {
  const typed = leadingNumber(text);
  if (!typed?.isFraction) return;
  const named = PIPES.filter((pipe) => pipe.nominalIn === typed.value);
  throw new Refusal(`A fraction is a nominal size, not ${wanted}.${suggest(named)}`);
}

const INSIDE_DIAMETER = measure({ noun: "an inside diameter", unit: "in", min: 0.05, max: 120 });

export const DIAMETER: Kind<Bore> = {
  accepts: `${INSIDE_DIAMETER.accepts}, or a pipe name such as "8 PIP SDR 51"`,
  zeroIsMissing: true,
  read: (cell) => {
    if (typeof cell === "string") {
      if (!isMeasurement(cell)) return findPipe(cell);
      refuseNominal(cell, "a bore");
    }
    return { insideDiameterIn: INSIDE_DIAMETER.read(cell), hazenC: undefined };
  },
};

const NOMINAL = measure({ noun: "a nominal size", unit: "in", min: 0.25, max: 120 });

/** A size as it is sold, in inches: a number, a fraction, or that of a named pipe. */
export const NOMINAL_SIZE: Kind<number> = {
  accepts: `${NOMINAL.accepts}, or a pipe name`,
  zeroIsMissing: true,
  read: (cell) => (typeof cell === "string" && !isMeasurement(cell) ? findPipe(cell).nominalIn : NOMINAL.read(cell)),
};

export const PIPE: Kind<Pipe> = {
  accepts: 'a pipe name such as "8 PIP SDR 51"',
  zeroIsMissing: true,
  read: (cell) => findPipe(String(cell)),
};

/** A family's pipes, smallest first. */
export const FAMILY: Kind<Pipe[]> = {
  accepts: `a pipe family: ${either(FAMILIES)}`,
  zeroIsMissing: true,
  read: (cell) => {
    const family = FAMILY_BY_KEY.get(familyKey(String(cell)));
    if (family === undefined) throw new Refusal();
    return pipesOf(family);
  },
};
