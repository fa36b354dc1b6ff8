import {
  CUBIC_FEET_PER_CUBIC_YARD,
  FEET_PER_PSI,
  GALLONS_PER_ACRE_INCH,
  GALLONS_PER_CUBIC_FOOT,
  GPM_PER_CFS,
  INCHES_PER_FOOT,
  KPA_PER_PSI,
  LITRES_PER_GALLON,
  METRES_PER_FOOT,
  MINUTES_PER_HOUR,
  SQUARE_FEET_PER_ACRE,
} from "./constants";

const METRE = 1 / METRES_PER_FOOT;
const LITRE = 1 / LITRES_PER_GALLON;
const KPA = FEET_PER_PSI / KPA_PER_PSI;

/**
 * By dimension: each unit's size in that dimension's base unit, then its other spellings.
 * Pressure's base is a foot of water, so that head and pressure convert into each other.
 */
const SIZES = {
  flow: {
    gpm: [1, "gal/min", "gallons/minute"],
    gph: [1 / MINUTES_PER_HOUR, "gal/h", "gal/hr", "gallons/hour"],
    gpd: [1 / 1440, "gal/day", "gallons/day"],
    cfs: [GPM_PER_CFS, "ft3/s", "cu ft/s", "ft3/sec"],
    "ac-in/h": [GALLONS_PER_ACRE_INCH / MINUTES_PER_HOUR, "ac-in/hr"],
    "L/s": [LITRE * 60, "lps", "L/sec"],
    "L/min": [LITRE, "lpm"],
    "L/h": [LITRE / MINUTES_PER_HOUR, "lph", "L/hr"],
    "m3/h": [(1000 * LITRE) / MINUTES_PER_HOUR, "m3/hr"],
    "m3/s": [1000 * LITRE * 60, "cms"],
  },
  length: {
    ft: [1, "'", "foot", "feet"],
    in: [1 / INCHES_PER_FOOT, '"', "''", "inch", "inches"],
    yd: [3, "yard", "yards"],
    mi: [5280, "mile", "miles"],
    micron: [METRE / 1e6, "microns", "um", "µm", "μm"],
    mm: [METRE / 1000],
    cm: [METRE / 100],
    m: [METRE, "meter", "meters", "metre", "metres"],
    km: [METRE * 1000],
  },
  pressure: {
    psi: [FEET_PER_PSI, "psig", "lb/in2", "lb/sq in"],
    "lb/sq ft": [FEET_PER_PSI / 144, "psf", "lb/ft2"],
    kPa: [KPA],
    MPa: [KPA * 1000],
    bar: [KPA * 100, "bars"],
  },
  area: {
    "sq ft": [1, "ft2", "sf", "square feet"],
    ac: [SQUARE_FEET_PER_ACRE, "acre", "acres"],
    m2: [METRE ** 2, "sq m"],
    ha: [METRE ** 2 * 10_000, "hectare", "hectares"],
  },
  volume: {
    gal: [1, "gallon", "gallons"],
    "cu ft": [GALLONS_PER_CUBIC_FOOT, "ft3", "cf", "cubic feet"],
    "cu yd": [GALLONS_PER_CUBIC_FOOT * CUBIC_FEET_PER_CUBIC_YARD, "yd3", "cy", "cu yds", "cubic yards"],
    "ac-in": [GALLONS_PER_ACRE_INCH, "acre-in", "acre-inch", "acre-inches"],
    "ac-ft": [GALLONS_PER_ACRE_INCH * INCHES_PER_FOOT, "acre-ft", "acre-foot", "acre-feet", "af"],
    L: [LITRE, "liter", "liters", "litre", "litres"],
    m3: [1000 * LITRE, "cu m"],
  },
  velocity: { "ft/s": [1, "fps", "ft/sec"], "m/s": [METRE] },
  time: {
    h: [1, "hr", "hrs", "hour", "hours"],
    min: [1 / MINUTES_PER_HOUR, "mins", "minute", "minutes"],
    day: [24, "d", "days"],
  },
  power: { hp: [1, "bhp", "horsepower"], kW: [1 / 0.745699872] },
  gradient: {
    "ft/ft": [1, "m/m"],
    "%": [0.01, "percent"],
    "ft/100 ft": [0.01, "ft/100'", "ft/100", "m/100 m"],
    "ft/1000 ft": [0.001, "ft/1000'", "ft/1000", "m/km", "m/1000 m"],
    "psi/100 ft": [FEET_PER_PSI / 100, "psi/100'", "psi/100"],
    "psi/1000 ft": [FEET_PER_PSI / 1000],
    "kPa/100 m": [KPA / (100 * METRE)],
  },
  "depth a day": { "in/day": [1, "in/d"], "mm/day": [1 / 25.4, "mm/d"] },
  angle: { degrees: [1, "degree", "deg", "°"] },
  temperature: {
    "°F": [1, "F", "deg F", "degrees F", "Fahrenheit"],
    "°C": [1.8, "C", "deg C", "degrees C", "Celsius"],
  },
} satisfies Record<string, Record<string, [number, ...string[]]>>;

export type Dimension = keyof typeof SIZES;
export type UnitName = { [D in Dimension]: keyof (typeof SIZES)[D] }[Dimension];

export interface Unit {
  name: UnitName;
  dimension: Dimension;
  size: number;
  /** The base unit's reading at this unit's zero. */
  zero: number;
}

const FREEZING_F = 32;

function spellingKey(spelling: string): string {
  return spelling
    .toLowerCase()
    .replace(/\bper\b/g, "/")
    .replace(/[\s.,^-]/g, "");
}

const BY_SPELLING = new Map<string, Unit>();
for (const [dimension, units] of Object.entries(SIZES)) {
  for (const [name, [size, ...others]] of Object.entries<[number, ...string[]]>(units)) {
    const unit = { name, dimension, size, zero: name === "°C" ? FREEZING_F : 0 } as Unit;
    for (const spelling of [name, ...others]) BY_SPELLING.set(spellingKey(spelling), unit);
  }
}

export function findUnit(spelling: string): Unit | undefined {
  return BY_SPELLING.get(spellingKey(spelling));
}

export function unitNamed(name: UnitName): Unit {
  return findUnit(name) as Unit;
}

/** The main spelling of each unit, by dimension. */
export function unitNames(): Record<Dimension, UnitName[]> {
  const entries = Object.entries(SIZES).map(([dimension, units]) => [dimension, Object.keys(units)]);
  return Object.fromEntries(entries) as Record<Dimension, UnitName[]>;
}

/** Whether the two measure the same thing, taking a length as a head of water where the other is a pressure. */
export function convertible(a: Unit, b: Unit): boolean {
  const isHead = ({ dimension }: Unit): boolean => dimension === "length" || dimension === "pressure";
  return a.dimension === b.dimension || (isHead(a) && isHead(b));
}

export function convert(value: number, from: Unit, to: Unit): number {
  return from === to ? value : (value * from.size + from.zero - to.zero) / to.size;
}
