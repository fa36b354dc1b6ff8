import { NoAnswer } from "../../errors";
import type { Spot } from "../grid";
import { distanceFt, extent } from "../polygon";
import { FlowTree } from "./flow-tree";

/** Earth to give (positive) or to take, as a whole number. */
export interface Site extends Spot {
  supply: number;
}

type Merged = Site & { members: number[] };

/** An amount that goes from one site to another, by their places in the list. */
export interface Shipment {
  tail: number;
  head: number;
  amount: number;
}

/** Up to this many sites, the program is solved to the end. */
export const MOST_EXACT_SITES = 400;
/** On more, it stops once its dual shows it to be within this share of the least. */
export const HAUL_GAP = 0.02;
/** A coarser field only has to suggest routes. */
const COARSE_GAP = 0.05;
const FEWEST_TO_MERGE = 100;
const TILE_SPACINGS = 4;
const LEAST_SAVING_FT = 1e-6;
const MOST_ROUNDS = 1000;

/** The routes that the simplex method may choose from. */
class Routes {
  private readonly tails: number[] = [];
  private readonly heads: number[] = [];
  private readonly lengthsFt: number[] = [];

  constructor(private readonly sites: Site[]) {}

  add(tail: number, head: number): void {
    this.tails.push(tail);
    this.heads.push(head);
    this.lengthsFt.push(distanceFt(this.sites[tail], this.sites[head]));
  }

  /** Pivots on the best route of each block, until a whole pass finds none that saves anything. */
  exhaust(tree: FlowTree): void {
    const { tails, heads, lengthsFt } = this;
    const { potential } = tree;
    const block = Math.ceil(Math.sqrt(tails.length));
    for (let route = 0, idle = 0; idle < tails.length; idle += block) {
      let best = -1;
      let mostFt = LEAST_SAVING_FT;
      for (let step = 0; step < block; step += 1) {
        route = route + 1 < tails.length ? route + 1 : 0;
        const savingFt = potential[heads[route]] - potential[tails[route]] - lengthsFt[route];
        if (savingFt <= mostFt) continue;
        best = route;
        mostFt = savingFt;
      }
      if (best < 0) continue;
      tree.pivot(tails[best], heads[best], mostFt);
      idle = -block;
    }
  }
}

/** Takers that lie near one another, so that a giver can rule them all out at once. */
interface Tile {
  /** Each one's place in the list of sites, and where it is. */
  members: number[];
  rights: Float64Array;
  downs: Float64Array;
  middle: Spot;
  radiusFt: number;
}

function tilesOf(sites: Site[], sideFt: number): Tile[] {
  return merge(sites, sideFt)
    .filter(({ supply }) => supply < 0)
    .map((middle) => {
      const own = middle.members.map((site) => sites[site]);
      return {
        members: middle.members,
        rights: Float64Array.from(own, ({ rightFt }) => rightFt),
        downs: Float64Array.from(own, ({ downFt }) => downFt),
        middle,
        radiusFt: Math.max(...own.map((site) => distanceFt(site, middle))),
      };
    });
}

const lengthFt = (right: number, down: number): number => Math.sqrt(right * right + down * down);

/** Looks at every pair of sites, and adds each giver's best route. Gives the most that all routes could still save. */
function addBestRoutes(sites: Site[], tiles: Tile[], { potential }: FlowTree, routes: Routes): number {
  const ceilings = tiles.map(({ members, radiusFt }) => radiusFt + Math.max(...members.map((site) => potential[site])));
  let bound = 0;
  for (let giver = 0; giver < sites.length; giver += 1) {
    const { rightFt, downFt, supply } = sites[giver];
    if (supply < 0) continue;
    let best = -1;
    let toBeat = potential[giver] + LEAST_SAVING_FT;
    for (let tile = 0; tile < tiles.length; tile += 1) {
      const { members, rights, downs, middle } = tiles[tile];
      if (ceilings[tile] - lengthFt(middle.rightFt - rightFt, middle.downFt - downFt) <= toBeat) continue;
      for (let taker = 0; taker < members.length; taker += 1) {
        const worth = potential[members[taker]] - lengthFt(rights[taker] - rightFt, downs[taker] - downFt);
        if (worth <= toBeat) continue;
        best = members[taker];
        toBeat = worth;
      }
    }
    if (best < 0) continue;
    routes.add(giver, best);
    bound += supply * (toBeat - potential[giver]);
  }
  return bound;
}

/** The givers in each square of side `sideFt` as one site, and the takers as another. */
function merge(sites: Site[], sideFt: number): Merged[] {
  const groups = new Map<string, Merged>();
  sites.forEach(({ rightFt, downFt, supply }, site) => {
    const key = `${Math.floor(rightFt / sideFt + 1e-9)} ${Math.floor(downFt / sideFt + 1e-9)} ${supply > 0}`;
    const group = groups.get(key) ?? { rightFt: 0, downFt: 0, supply: 0, members: [] };
    group.supply += supply;
    group.rightFt += ((rightFt - group.rightFt) * supply) / group.supply;
    group.downFt += ((downFt - group.downFt) * supply) / group.supply;
    group.members.push(site);
    groups.set(key, group);
  });
  return [...groups.values()];
}

/**
 * Solves the transportation program: the shipments that meet every site with the least amount times distance. It starts
 * from the routes of the same field at twice the spacing, and adds others as the potentials call for them.
 */
export function leastTransport(
  sites: Site[],
  spacingFt: number,
  gap: number = sites.length > MOST_EXACT_SITES ? HAUL_GAP : 1e-9,
): Shipment[] {
  const routes = new Routes(sites);
  if (sites.length >= FEWEST_TO_MERGE) {
    const merged = merge(sites, 2 * spacingFt);
    for (const { tail, head } of leastTransport(merged, 2 * spacingFt, COARSE_GAP)) {
      for (const giver of merged[tail].members) for (const taker of merged[head].members) routes.add(giver, taker);
    }
  }
  const [[left, right], [top, bottom]] = [extent(sites, "rightFt"), extent(sites, "downFt")];
  const tree = new FlowTree(
    sites.map(({ supply }) => supply),
    right - left + bottom - top + spacingFt,
  );
  const tiles = tilesOf(sites, TILE_SPACINGS * spacingFt);
  for (let round = 0; round < MOST_ROUNDS; round += 1) {
    routes.exhaust(tree);
    const { arcs, complete } = tree.flows();
    const total = arcs.reduce((sum, { tail, head, amount }) => sum + amount * distanceFt(sites[tail], sites[head]), 0);
    const saving = addBestRoutes(sites, tiles, tree, routes);
    if (complete && saving <= gap * (total - saving)) return arcs;
    if (saving === 0) return arcs;
  }
  throw new NoAnswer("The least haul was not found. Use a wider spacing.");
}
