import { BadInput, NoAnswer } from "../errors";
import { figure } from "../figure";
import type { Pipe } from "../pipe/catalogue";
import { hazenLossFt } from "../pipe/hazen-williams";
import { velocityFps } from "../pipe/velocity";
import { floorAt, underBoth, withSection, type CostFloor, type Offer } from "./cost-floor";
import { evaluateSections, sectionFlowsGpm, type Section } from "./sections";

export const MOST_SIZED_SECTIONS = 500;
/** The bound on the search, in part designs tried. */
const MOST_TRIALS = 20_000_000;
/** Lets a design that sits exactly on a limit pass, whatever order its figures were added in. */
const ROUNDING = 1e-9;
/** How far above the floor the first search looks, as a share of it, and how much further each next one does. */
const FIRST_MARGIN = 1e-5;
const WIDENING = 2;

export interface PricedPipe {
  pipe: Pipe;
  costPerFt: number;
}

export interface SizingLimits {
  maxTotalLossFt: number;
  maxVelocityFps: number;
}

/** Sizes for the sections down to some outlet. */
interface PartDesign {
  size: number;
  lossFt: number;
  cost: number;
  upstream: PartDesign | undefined;
}

/** By section, then by size. Undefined where the size is too fast. */
type Offers = (Offer | undefined)[][];

/**
 * In proportion to weight within one family. Where the catalogue has no outside diameter, the wall is taken to grow
 * with the bore, as it does at one pressure rating.
 */
export function relativeWeight({ insideDiameterIn, outsideDiameterIn }: Pipe): number {
  return outsideDiameterIn === undefined ? insideDiameterIn ** 2 : outsideDiameterIn ** 2 - insideDiameterIn ** 2;
}

function offersFor(sections: readonly Section[], stock: readonly PricedPipe[], maxVelocityFps: number): Offers {
  return sectionFlowsGpm(sections).map((flowGpm, index) =>
    stock.map(({ pipe: { insideDiameterIn, hazenC }, costPerFt }) => {
      if (velocityFps({ flowGpm, insideDiameterIn }) > maxVelocityFps + ROUNDING) return undefined;
      const { lengthFt, riseFt } = sections[index];
      const frictionFt = hazenLossFt({ flowGpm, insideDiameterIn, hazenC, lengthFt });
      return { headFt: frictionFt + riseFt, cost: costPerFt * lengthFt };
    }),
  );
}

/** `floors[section][size]` is for the line from that section on, in pipe no larger than that size. */
function costFloors(offers: Offers): CostFloor[][] {
  const floors: CostFloor[][] = [offers[0].map(() => [{ headFt: 0, cost: 0 }])];
  for (const sizes of [...offers].reverse()) {
    let floor: CostFloor = [];
    floors.unshift(
      sizes.map((offer, size) => (offer ? (floor = underBoth(floor, withSection(floors[0][size], offer))) : floor)),
    );
  }
  return floors;
}

/** Drops each part design that another matches or beats in both loss and cost. */
function unbeaten(designs: PartDesign[]): PartDesign[] {
  const kept: PartDesign[] = [];
  for (const design of designs.sort((a, b) => a.lossFt - b.lossFt || a.cost - b.cost)) {
    if (kept.length === 0 || design.cost < kept[kept.length - 1].cost) kept.push(design);
  }
  return kept;
}

/** The cheapest design of all, provided that it costs at most `budget`. */
function search(
  offers: Offers,
  floors: CostFloor[][],
  { headFt: allowedFt, cost: budget }: Offer,
  work: { trials: number },
): PartDesign | undefined {
  const largest = offers[0].length - 1;
  let bySize: PartDesign[][] = [];
  bySize[largest] = [{ size: largest, lossFt: 0, cost: 0, upstream: undefined }];
  for (const [section, sizes] of offers.entries()) {
    const extended: PartDesign[][] = [];
    let noSmaller: PartDesign[] = [];
    for (let size = largest; size >= 0; size -= 1) {
      const offer = sizes[size];
      if (!offer) break;
      if (bySize[size]?.length) noSmaller = unbeaten(noSmaller.concat(bySize[size]));
      work.trials += noSmaller.length;
      extended[size] = [];
      for (const upstream of noSmaller) {
        const lossFt = upstream.lossFt + offer.headFt;
        const cost = upstream.cost + offer.cost;
        if (lossFt <= allowedFt && cost + floorAt(floors[section + 1][size], allowedFt - lossFt) <= budget) {
          extended[size].push({ size, lossFt, cost, upstream });
        }
      }
    }
    if (work.trials > MOST_TRIALS) {
      throw new NoAnswer(
        `The cheapest sizes were not found in ${figure(MOST_TRIALS)} trials. Join short sections, or price fewer sizes.`,
      );
    }
    bySize = extended;
  }
  return unbeaten(bySize.flat()).at(-1);
}

/** The largest pipe is the slowest and loses the least, so if it does not serve then nothing does. */
function requireLargestServes(sections: readonly Section[], pipe: Pipe, limits: SizingLimits): void {
  const results = evaluateSections(sections, new Array<Pipe>(sections.length).fill(pipe));
  const shown = (value: number): string => figure(Number(value.toPrecision(4)));
  if (results[0].velocityFps > limits.maxVelocityFps + ROUNDING) {
    throw new NoAnswer(
      `Even ${pipe.name}, the largest size, runs at ${shown(results[0].velocityFps)} ft/s in section 1, and max_velocity is ${figure(limits.maxVelocityFps)} ft/s.`,
    );
  }
  const worstFt = Math.max(...results.map(({ totalLossFt }) => totalLossFt));
  if (worstFt > limits.maxTotalLossFt + ROUNDING / 2) {
    const section = results.findIndex(({ totalLossFt }) => totalLossFt === worstFt) + 1;
    throw new NoAnswer(
      `Even in ${pipe.name}, the largest size, friction and rise come to ${shown(worstFt)} ft by section ${section}, and max_total_loss is ${figure(limits.maxTotalLossFt)} ft.`,
    );
  }
}

/**
 * The cheapest sizes from `stock` (smallest first) that never grow downstream and keep within the limits at every outlet.
 * The optimum is bracketed by a cost floor and by the largest pipe throughout. Each search is exhaustive up to its
 * budget, and the budget rises from the floor, so the first design found is the cheapest.
 */
export function cheapestSizes(
  sections: readonly Section[],
  stock: readonly PricedPipe[],
  limits: SizingLimits,
): Pipe[] {
  if (sections.length > MOST_SIZED_SECTIONS) {
    throw new BadInput(
      `lengths has ${figure(sections.length)} sections. The limit is ${figure(MOST_SIZED_SECTIONS)}: join short sections.`,
    );
  }
  const largest = stock[stock.length - 1];
  requireLargestServes(sections, largest.pipe, limits);
  const offers = offersFor(sections, stock, limits.maxVelocityFps);
  const floors = costFloors(offers);
  const allowedFt = limits.maxTotalLossFt + ROUNDING;
  const least = floorAt(floors[0][stock.length - 1], allowedFt);
  const most = sections.reduce((sum, { lengthFt }) => sum + lengthFt * largest.costPerFt, 0);
  const work = { trials: 0 };
  for (let margin = FIRST_MARGIN; ; margin *= WIDENING) {
    const budget = least * (1 + margin);
    const best = search(offers, floors, { headFt: allowedFt, cost: budget }, work);
    if (best) {
      const pipes: Pipe[] = [];
      for (let design = best; design.upstream; design = design.upstream) pipes.unshift(stock[design.size].pipe);
      return pipes;
    }
    if (!(budget < most * WIDENING)) throw new NoAnswer("No sizes keep within max_total_loss. Allow a little more.");
  }
}
