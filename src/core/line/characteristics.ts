/**
 * The method of characteristics for a tree whose outlets all shut at once, with the source's grade held. Each cell
 * holds the wave that runs down it, H + B Q, and the one that runs up it, H − B Q, where B is the impedance and H the
 * grade above the source's. A step moves each wave one cell.
 */
import { lossesFt, reachLossFt, SOURCE } from "./tree";
import type { Elastic, Run, WaveGrid } from "./wave-grid";

interface Waves {
  down: Float64Array;
  up: Float64Array;
  /** Friction takes `drag` × x² of x = B Q in a step. */
  drag: Float64Array;
}

const { abs } = Math;

/** Keeps a reach that ends on a cell's edge, but for rounding, out of the next cell. */
const EDGE = 1e-9;

/** The first and last cell that a reach touches. */
export function cellsOf({ starts, ends }: WaveGrid, reach: number): [number, number] {
  const last = Math.max(0, Math.ceil(ends[reach] - EDGE) - 1);
  return [Math.min(last, Math.floor(starts[reach] + EDGE)), last];
}

/**
 * The steady flow. Still water is given the friction factor of the run's fastest flow, or of the whole set's, and no
 * minor loss: its K may be that of an outlet that is shut, and would damp a wave that never passes through it.
 */
function steadyWaves(reaches: readonly Elastic[], runs: readonly Run[], grid: WaveGrid, flows: Float64Array): Waves {
  const cells = grid.firstCells[runs.length];
  const [down, up, drag, flow, loss] = Array.from({ length: 5 }, () => new Float64Array(cells));
  const losses = lossesFt(reaches, flows);
  const mostGpm = flows.reduce((most, each) => Math.max(most, each));
  runs.forEach(({ reaches: members, impedanceFtPerGpm: impedance }, run) => {
    for (const index of members) {
      const dragGpm = flows[index] || flows[members[0]] || mostGpm || 1;
      const resistance =
        reachLossFt(flows[index] > 0 ? reaches[index] : { ...reaches[index], minorK: 0 }, dragGpm) / dragGpm ** 2;
      const [start, end] = [grid.starts[index], grid.ends[index]];
      const [first, last] = cellsOf(grid, index);
      for (let cell = first; cell <= last; cell += 1) {
        const share = first === last ? 1 : (Math.min(end, cell + 1) - Math.max(start, cell)) / (end - start);
        flow[cell] = Math.max(flow[cell], flows[index]);
        drag[cell] += (share * resistance) / impedance ** 2;
        loss[cell] += share * resistance * flows[index] ** 2;
      }
    }
    let gradeFt = -(losses[reaches[members[0]].parent] ?? 0);
    for (let cell = grid.firstCells[run]; cell < grid.firstCells[run + 1]; cell += 1) {
      down[cell] = gradeFt - loss[cell] / 2 + impedance * flow[cell];
      up[cell] = gradeFt - loss[cell] / 2 - impedance * flow[cell];
      gradeFt -= loss[cell];
    }
  });
  return { down, up, drag };
}

/** One step's friction. `highest` keeps twice each cell's highest grade. */
function rub({ down, up, drag }: Waves, highest: Float64Array): void {
  for (let cell = 0; cell < down.length; cell += 1) {
    const twiceGrade = down[cell] + up[cell];
    // Implicit in the flow, so that no friction is too great for the step.
    const twiceFlow = (down[cell] - up[cell]) / (1 + 0.5 * drag[cell] * abs(down[cell] - up[cell]));
    down[cell] = 0.5 * (twiceGrade + twiceFlow);
    up[cell] = 0.5 * (twiceGrade - twiceFlow);
    if (twiceGrade > highest[cell]) highest[cell] = twiceGrade;
  }
}

/** For each run. The last three are room for a step's workings. */
interface Joints {
  firstCells: WaveGrid["firstCells"];
  parents: Int32Array;
  admittances: Float64Array;
  /** The sum of the admittances at its end. */
  meeting: Float64Array;
  endGrades: Float64Array;
  entering: Float64Array;
  returning: Float64Array;
}

/** Moves each wave one cell. Where runs meet, the grade is one and the flows balance. A dead end is a meeting of one. */
function moveOn({ down, up }: Waves, joints: Joints, highest: Float64Array): void {
  const { firstCells, parents, admittances, meeting, endGrades, entering, returning } = joints;
  for (let run = 0; run < parents.length; run += 1) {
    endGrades[run] = down[firstCells[run + 1] - 1] * admittances[run];
    if (parents[run] !== SOURCE) endGrades[parents[run]] += up[firstCells[run]] * admittances[run];
  }
  for (let run = 0; run < parents.length; run += 1) {
    const first = firstCells[run];
    const last = firstCells[run + 1] - 1;
    const twiceEnd = (endGrades[run] = (2 * endGrades[run]) / meeting[run]);
    const twiceStart = parents[run] === SOURCE ? 0 : endGrades[parents[run]];
    entering[run] = twiceStart - up[first];
    returning[run] = twiceEnd - down[last];
    if (twiceStart > highest[first]) highest[first] = twiceStart;
    if (twiceEnd > highest[last]) highest[last] = twiceEnd;
  }
  down.copyWithin(1, 0);
  up.copyWithin(0, 1);
  for (let run = 0; run < parents.length; run += 1) {
    down[firstCells[run]] = entering[run];
    up[firstCells[run + 1] - 1] = returning[run];
  }
}

/** Each cell's highest grade above the source's, over `steps` steps from the stop. */
export function highestRisesFt(
  reaches: readonly Elastic[],
  runs: readonly Run[],
  grid: WaveGrid,
  flows: Float64Array,
  steps: number,
): Float64Array {
  const waves = steadyWaves(reaches, runs, grid, flows);
  const parents = Int32Array.from(runs, ({ parent }) => parent);
  const admittances = Float64Array.from(runs, ({ impedanceFtPerGpm }) => 1 / impedanceFtPerGpm);
  const meeting = Float64Array.from(admittances);
  parents.forEach((parent, run) => {
    if (parent !== SOURCE) meeting[parent] += admittances[run];
  });
  const [endGrades, entering, returning] = Array.from({ length: 3 }, () => new Float64Array(runs.length));
  const joints = { firstCells: grid.firstCells, parents, admittances, meeting, endGrades, entering, returning };
  const highestTwice = new Float64Array(waves.down.length);

  for (let step = 0; step < steps; step += 1) {
    rub(waves, highestTwice);
    moveOn(waves, joints, highestTwice);
  }
  return highestTwice.map((twice) => twice / 2);
}
