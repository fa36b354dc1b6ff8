/** What the rest of a line costs if it may lose `headFt`. */
export interface Offer {
  headFt: number;
  cost: number;
}

/**
 * A convex curve that no design of the rest of a line undercuts: its corners, by rising head and falling cost.
 * With less head than the first corner's there is no design at all.
 */
export type CostFloor = readonly Offer[];

export function floorAt(floor: CostFloor, headFt: number): number {
  if (floor.length === 0 || headFt < floor[0].headFt) return Infinity;
  let low = 0;
  let high = floor.length - 1;
  if (headFt >= floor[high].headFt) return floor[high].cost;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (floor[middle].headFt <= headFt) low = middle;
    else high = middle;
  }
  const share = (headFt - floor[low].headFt) / (floor[high].headFt - floor[low].headFt);
  return floor[low].cost + share * (floor[high].cost - floor[low].cost);
}

/** The floor with one more section at its head. A fall further on cannot make up for a loss at that section's outlet. */
export function withSection(floor: CostFloor, section: Offer): CostFloor {
  const corners = floor.filter(({ headFt }) => headFt > 0);
  if (corners.length < floor.length) corners.unshift({ headFt: 0, cost: floorAt(floor, 0) });
  return corners.map(({ headFt, cost }) => ({ headFt: headFt + section.headFt, cost: cost + section.cost }));
}

function bendsUp(first: Offer, middle: Offer, last: Offer): boolean {
  return (
    (middle.cost - first.cost) * (last.headFt - middle.headFt) <
    (last.cost - middle.cost) * (middle.headFt - first.headFt)
  );
}

/** The highest floor that lies under both. */
export function underBoth(first: CostFloor, second: CostFloor): CostFloor {
  const corners: Offer[] = [];
  for (const offer of first.concat(second).sort((a, b) => a.headFt - b.headFt || a.cost - b.cost)) {
    if (corners.length > 0 && offer.cost >= corners[corners.length - 1].cost) continue;
    while (corners.length > 1 && !bendsUp(corners[corners.length - 2], corners[corners.length - 1], offer)) {
      corners.pop();
    }
    corners.push(offer);
  }
  return corners;
}
