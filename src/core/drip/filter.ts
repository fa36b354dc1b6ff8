import { NoAnswer } from "../errors";
import { figure } from "../figure";
import { convert, unitNamed } from "../units/units";

/** Exhibit AL6-D-1, step 7d: the largest screen opening, as a share of the emitter's. */
export const USUAL_OPENING_SHARE = 0.25;

/** ASTM E11 sieves, coarsest first. */
// prettier-ignore
const SCREENS: readonly [mesh: number, openingMicrons: number][] = [
  [10, 2000], [16, 1180], [20, 850], [30, 600], [40, 425], [50, 300], [60, 250], [70, 212], [80, 180], [100, 150],
  [120, 125], [140, 106], [170, 90], [200, 75], [230, 63], [270, 53], [325, 45], [400, 38],
];

/** Lets an opening that equals the limit pass, whatever unit the orifice was typed in. */
const ROUNDING_MICRONS = 1e-9;

export function coarsestMesh(orificeIn: number, openingShare: number): number {
  const limitMicrons = convert(orificeIn * openingShare, unitNamed("in"), unitNamed("micron"));
  const screen = SCREENS.find(([, opening]) => opening <= limitMicrons + ROUNDING_MICRONS);
  if (screen) return screen[0];
  const [mesh, opening] = SCREENS[SCREENS.length - 1];
  throw new NoAnswer(
    `This orifice needs openings of at most ${figure(limitMicrons)} microns, and the finest screen, ${mesh} mesh, has ${opening}. Ask the emitter's maker about a media filter.`,
  );
}
