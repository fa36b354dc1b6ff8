import { HAZEN_FLOW_EXPONENT } from "../pipe/hazen-williams";
import { Powers } from "./powers";

/**
 * A branching network in the emitter's own scale: 1 is its rated flow, and its rated pressure.
 * Node 0 is the inlet. Every other node is fed by one pipe from a node before it, and those from `firstEmitter` on
 * each have an emitter.
 */
export interface Network {
  firstEmitter: number;
  feeder: Int32Array;
  /** The friction in the node's pipe at a flow of 1. */
  resistance: Float64Array;
  /** The node's pressure when nothing flows. */
  staticPressure: Float64Array;
  exponent: number;
}

/** A network's pressures at trial emitter flows, and Newton's step from them. Each takes two sweeps of the nodes. */
export class Hydraulics {
  /** What each node's emitter gives. */
  readonly flow: Float64Array;
  readonly pressure: Float64Array;
  /** For `step`: an emitter's flow is to change by `shortfall` plus `conductance` times the change in its pressure. */
  readonly shortfall: Float64Array;
  readonly conductance: Float64Array;
  readonly pressureChange: Float64Array;
  /** How fast the friction in each node's pipe grows with its flow. */
  private readonly stiffness: Float64Array;
  /** A node's own figure plus those of all the nodes that it feeds. */
  private readonly branchFlow: Float64Array;
  private readonly branchConductance: Float64Array;
  private readonly flowPowers: Powers;

  constructor(readonly network: Network) {
    const perNode = (): Float64Array => new Float64Array(network.feeder.length);
    this.flow = perNode();
    this.pressure = perNode();
    this.shortfall = perNode();
    this.conductance = perNode();
    this.pressureChange = perNode();
    this.stiffness = perNode();
    this.branchFlow = perNode();
    this.branchConductance = perNode();
    this.flowPowers = new Powers(network.feeder.length, HAZEN_FLOW_EXPONENT - 1);
  }

  /** Sets `pressure` from `flow`. */
  settle(): void {
    const { feeder, resistance, staticPressure } = this.network;
    const { pressure, stiffness, branchFlow, flowPowers, pressureChange: friction } = this;
    branchFlow.set(this.flow);
    for (let node = feeder.length - 1; node > 0; node -= 1) branchFlow[feeder[node]] += branchFlow[node];
    pressure[0] = staticPressure[0];
    for (let node = 1; node < feeder.length; node += 1) {
      const carried = branchFlow[node];
      const lossPerFlow = carried > 0 ? resistance[node] * flowPowers.at(node, carried) : 0;
      stiffness[node] = HAZEN_FLOW_EXPONENT * lossPerFlow;
      friction[node] = friction[feeder[node]] + lossPerFlow * carried;
      pressure[node] = staticPressure[node] - friction[node];
    }
  }

  /** Sets `pressureChange` from `shortfall` and `conductance`, taking friction as linear about the settled flows. */
  step(): void {
    const { feeder } = this.network;
    const { stiffness, branchFlow, branchConductance, pressureChange } = this;
    branchFlow.set(this.shortfall);
    branchConductance.set(this.conductance);
    for (let node = feeder.length - 1; node > 0; node -= 1) {
      const passed = 1 / (1 + stiffness[node] * branchConductance[node]);
      branchFlow[feeder[node]] += branchFlow[node] * passed;
      branchConductance[feeder[node]] += branchConductance[node] * passed;
      pressureChange[node] = passed;
    }
    for (let node = 1; node < feeder.length; node += 1) {
      pressureChange[node] *= pressureChange[feeder[node]] - stiffness[node] * branchFlow[node];
    }
  }

  /** The change in an emitter's flow that goes with the last step. */
  flowChange(node: number): number {
    return this.shortfall[node] + this.conductance[node] * this.pressureChange[node];
  }
}
