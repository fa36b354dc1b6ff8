import { HAZEN_FLOW_EXPONENT } from "./hazen-williams";

/**
 * Christiansen's F: the loss in a line of equal, evenly spaced outlets as a share of its loss at the inlet flow.
 * `firstSpacings` is the distance to the first outlet, in outlet spacings.
 */
export function outletFactor(outlets: number, firstSpacings: number, exponent: number = HAZEN_FLOW_EXPONENT): number {
  // The first reach carries the whole flow, however short it is.
  if (outlets === 1) return 1;
  let laterReaches = 0;
  for (let remaining = 1; remaining < outlets; remaining += 1) laterReaches += (remaining / outlets) ** exponent;
  return (firstSpacings + laterReaches) / (firstSpacings + outlets - 1);
}
