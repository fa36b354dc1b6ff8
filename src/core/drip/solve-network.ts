import { NoAnswer } from "../errors";
import { Hydraulics, type Network } from "./network";
import { power, Powers } from "./powers";

const MOST_NEWTON_STEPS = 12;
const MOST_INTERIOR_STEPS = 300;
/** How far an emitter may lie from its law: as a share of its rated flow, and of the highest static pressure. */
const FLOW_TOLERANCE = 1e-9;
const PRESSURE_TOLERANCE = 1e-12;
/** A gap this small is rounding, and chasing it would stall the steps. */
const ROUNDING = 1e-13;
/** Less than this share of the rated flow is no flow. */
const DRY = 1e-8;
/** An interior step goes at most this share of the way to a bound. */
const TO_BOUND = 0.9;

export interface Solution {
  flow: Float64Array;
  pressure: Float64Array;
}

function lawFlow(pressure: number, exponent: number): number {
  return pressure > 0 ? power(pressure, exponent) : 0;
}

/** Newton's method, for the usual case in which every emitter keeps some pressure. False if one does not. */
function solveAllWet(state: Hydraulics): boolean {
  const { firstEmitter, exponent, staticPressure } = state.network;
  const { flow, pressure, shortfall, conductance } = state;
  const law = new Powers(flow.length, exponent);
  flow.fill(lawFlow(staticPressure[0], exponent), firstEmitter);
  for (let steps = 0; steps < MOST_NEWTON_STEPS; steps += 1) {
    state.settle();
    let worst = 0;
    for (let node = firstEmitter; node < flow.length; node += 1) {
      if (!(pressure[node] > 0)) return false;
      const due = law.at(node, pressure[node]);
      shortfall[node] = due - flow[node];
      conductance[node] = (exponent * due) / pressure[node];
      worst = Math.max(worst, Math.abs(shortfall[node]));
    }
    if (worst <= FLOW_TOLERANCE) return true;
    state.step();
    for (let node = firstEmitter; node < flow.length; node += 1) flow[node] += state.flowChange(node);
  }
  return false;
}

/**
 * Whether each emitter's flow is bracketed by its law at a little less and a little more than its pressure.
 * Flow never falls as pressure rises, so the exact pressures are then bracketed as closely.
 */
function isBracketed({ network: { firstEmitter, exponent }, flow, pressure }: Hydraulics, slack: number): boolean {
  for (let node = flow.length - 1; node >= firstEmitter; node -= 1) {
    const least = lawFlow(pressure[node] - slack, exponent) - FLOW_TOLERANCE;
    const most = lawFlow(pressure[node] + slack, exponent) + FLOW_TOLERANCE;
    if (!(flow[node] >= least && flow[node] <= most)) return false;
  }
  return true;
}

/**
 * A primal-dual interior-point method, for lines that run out of pressure. The law has a corner at zero pressure (a
 * jump, at exponent 0), on which Newton's method and shooting from either end all fail. So each emitter gets four
 * positive unknowns, with
 *
 *     pressure = drive − suction        flow = drive^x − unmet
 *
 * while the products flow × suction and drive × unmet are brought down to 0 together.
 */
function solveWithDry(state: Hydraulics, highest: number): boolean {
  const { firstEmitter, exponent } = state.network;
  const { flow, pressure, shortfall, conductance } = state;
  const nodes = flow.length;
  const fullFlow = lawFlow(highest, exponent);
  flow.fill(startingFlow(state, highest, fullFlow), firstEmitter);
  const filled = (value: number): Float64Array => new Float64Array(nodes).fill(value);
  const [drive, suction, unmet] = [filled(highest), filled(highest), filled(flow[firstEmitter])];
  const [driveChange, suctionChange, unmetChange] = [filled(0), filled(0), filled(0)];
  let stride = 0;
  for (let steps = 0; steps < MOST_INTERIOR_STEPS; steps += 1) {
    state.settle();
    if (isBracketed(state, highest * PRESSURE_TOLERANCE)) return true;
    let products = 0;
    for (let node = firstEmitter; node < nodes; node += 1) {
      products += flow[node] * suction[node] + drive[node] * unmet[node];
    }
    // A short last stride means that the unknowns are crowding their bounds, so ask for less.
    const target = (Math.max(0.15, (1 - stride) ** 2 * 0.8) * products) / (2 * (nodes - firstEmitter));

    for (let node = firstEmitter; node < nodes; node += 1) {
      const due = power(drive[node], exponent);
      const flowPerDrive = (exponent * due + unmet[node]) / drive[node];
      const offLaw = due - flow[node] - unmet[node];
      const flowGap = (Math.abs(offLaw) > due * ROUNDING ? offLaw : 0) + unmet[node] - target / drive[node];
      const pressureGap = pressure[node] - drive[node] + target / flow[node];
      conductance[node] = 1 / (1 / flowPerDrive + suction[node] / flow[node] + highest * ROUNDING);
      shortfall[node] = conductance[node] * (pressureGap + flowGap / flowPerDrive);
      driveChange[node] = flowPerDrive;
      unmetChange[node] = flowGap;
    }
    state.step();

    let steepest = TO_BOUND;
    for (let node = firstEmitter; node < nodes; node += 1) {
      const flowChange = state.flowChange(node);
      driveChange[node] = (flowChange - unmetChange[node]) / driveChange[node];
      suctionChange[node] = (target - suction[node] * flowChange) / flow[node] - suction[node];
      unmetChange[node] = (target - unmet[node] * driveChange[node]) / drive[node] - unmet[node];
      steepest = Math.max(
        steepest,
        -flowChange / flow[node],
        -driveChange[node] / drive[node],
        -suctionChange[node] / suction[node],
        -unmetChange[node] / unmet[node],
      );
    }
    stride = TO_BOUND / steepest;
    for (let node = firstEmitter; node < nodes; node += 1) {
      flow[node] += stride * state.flowChange(node);
      drive[node] += stride * driveChange[node];
      suction[node] += stride * suctionChange[node];
      unmet[node] += stride * unmetChange[node];
    }
  }
  return false;
}

/** The largest flow that every emitter could give with no more friction than there is pressure. */
function startingFlow(state: Hydraulics, highest: number, fullFlow: number): number {
  const { firstEmitter, staticPressure } = state.network;
  state.flow.fill(fullFlow, firstEmitter);
  state.settle();
  const friction = state.pressure.reduce((most, left, node) => Math.max(most, staticPressure[node] - left), highest);
  return fullFlow * Math.sqrt(highest / friction);
}

/** Makes flow and pressure agree where the pressure is 0 to within the tolerance. */
function tidyDry({ network: { firstEmitter, exponent }, flow, pressure }: Hydraulics, slack: number): void {
  for (let node = firstEmitter; node < flow.length; node += 1) {
    if (flow[node] < DRY) {
      flow[node] = 0;
      pressure[node] = pressure[node] < -slack ? pressure[node] : 0;
    } else if (pressure[node] <= slack) {
      pressure[node] = (exponent > 0 && power(flow[node], 1 / exponent)) || slack;
    } else if (exponent === 0) {
      flow[node] = 1;
    }
  }
}

/** Each emitter's flow and pressure. One without pressure gives nothing and draws nothing in. */
export function solveNetwork(network: Network): Solution {
  const state = new Hydraulics(network);
  if (solveAllWet(state)) return state;
  let highest = 0;
  for (let node = network.firstEmitter; node < network.feeder.length; node += 1) {
    highest = Math.max(highest, network.staticPressure[node]);
  }
  if (highest === 0) return { flow: state.flow.fill(0), pressure: network.staticPressure };
  highest = Math.max(highest, network.staticPressure[0]);
  if (!solveWithDry(state, highest)) {
    throw new NoAnswer(
      `The emitters' flows did not settle in ${MOST_INTERIOR_STEPS} steps. The pipe is far too small for them: check its diameter and their flow.`,
    );
  }
  tidyDry(state, highest * PRESSURE_TOLERANCE);
  return state;
}
