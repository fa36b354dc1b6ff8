/** One measured result, with the limit that it must keep to, if it has one. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
}

/** Enough runs for the compiler to warm up, without letting slow work take minutes. */
const RUNS = { fewest: 3, most: 50, untilMs: 1500 };

function enough(timesMs: number[]): boolean {
  const totalMs = timesMs.reduce((sum, ms) => sum + ms, 0);
  return timesMs.length >= RUNS.most || (timesMs.length >= RUNS.fewest && totalMs >= RUNS.untilMs);
}

/**
 * The shortest of several runs of `work`: other load on the machine only ever adds time.
 * Work that gives a Promise is awaited, and then the answer is a Promise too.
 */
export function fastestMs(work: () => Promise<unknown>): Promise<number>;
export function fastestMs(work: () => unknown): number;
export function fastestMs(work: () => unknown): number | Promise<number> {
  const timesMs: number[] = [];
  const carryOn = (): number | Promise<number> => {
    if (enough(timesMs)) return Math.min(...timesMs);
    const start = performance.now();
    const finish = (): number | Promise<number> => {
      timesMs.push(performance.now() - start);
      return carryOn();
    };
    const result = work();
    return result instanceof Promise ? result.then(finish) : finish();
  };
  return carryOn();
}

/** The least that each timer gives. They take turns, so that a slow spell on the machine falls on all. */
export function leastInTurns(rounds: number, ...timers: (() => number)[]): number[] {
  const times = Array.from({ length: rounds }, () => timers.map((timer) => timer()));
  return timers.map((_, index) => Math.min(...times.map((round) => round[index])));
}

const ROUNDS = 9;

/** Processor time, which other load on the machine changes far less than it does the clock's. */
function processorMs(work: () => unknown, runs: number): number {
  const start = process.cpuUsage();
  for (let run = 0; run < runs; run += 1) work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / runs;
}

/**
 * How much longer a job takes at ten times the size. The small one is timed ten runs together, since its fastest single
 * run would be one that left its garbage for the next to collect.
 */
export function growth(name: string, small: () => unknown, large: () => unknown): Figure {
  const [smallMs, largeMs] = leastInTurns(
    ROUNDS,
    () => processorMs(small, 10),
    () => processorMs(large, 1),
  );
  return { name, value: largeMs / smallMs, unit: "times the processor time", atMost: 15 };
}

/** A value that is not a finite number misses, whatever the limit. */
export function misses({ value, atMost = Infinity, atLeast = -Infinity }: Figure): boolean {
  return !(Number.isFinite(value) && value <= atMost && value >= atLeast);
}

export function describeFigure(figure: Figure): string {
  const { name, value, unit, atMost, atLeast } = figure;
  const shown = (number: number): string => number.toLocaleString("en-US", { maximumSignificantDigits: 4 });
  const limits = [
    ...(atLeast === undefined ? [] : [`at least ${shown(atLeast)}`]),
    ...(atMost === undefined ? [] : [`at most ${shown(atMost)}`]),
  ].join(", ");
  const verdict = misses(figure) ? "MISS" : limits ? "ok" : "";
  return `  ${verdict.padEnd(4)}  ${name}: ${shown(value)} ${unit}${limits && ` (${limits})`}`;
}
