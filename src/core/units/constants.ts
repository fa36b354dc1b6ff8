/** Head of water per psi, as the NRCS forms round it. */
export const FEET_PER_PSI = 2.31;
/** CO652.0710(c)(4). */
export const GRAVITY_FT_PER_S2 = 32.2;

// The rest are exact by definition.
export const INCHES_PER_FOOT = 12;
export const METRES_PER_FOOT = 0.3048;
export const MINUTES_PER_HOUR = 60;
export const SQUARE_FEET_PER_ACRE = 43_560;
export const CUBIC_FEET_PER_CUBIC_YARD = 27;
export const GALLONS_PER_CUBIC_FOOT = 1728 / 231;
export const GALLONS_PER_ACRE_INCH = (SQUARE_FEET_PER_ACRE / INCHES_PER_FOOT) * GALLONS_PER_CUBIC_FOOT;
export const GPM_PER_CFS = GALLONS_PER_CUBIC_FOOT * 60;
export const LITRES_PER_GALLON = 3.785411784;
export const KPA_PER_PSI = 6.894757293168;
