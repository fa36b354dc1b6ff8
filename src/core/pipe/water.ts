import { FEET_PER_PSI, KPA_PER_PSI, METRES_PER_FOOT } from "../units/constants";
import { convert, unitNamed } from "../units/units";

const [FAHRENHEIT, CELSIUS] = [unitNamed("°F"), unitNamed("°C")];

/** Dynamic viscosity after Kestin, Sokolov and Wakeham (1978), over density by Thiesen's formula. */
export function viscositySqFtPerS(temperatureF: number): number {
  const celsius = convert(temperatureF, FAHRENHEIT, CELSIUS);
  const below20 = 20 - celsius;
  const series = 1.2378 - 1.303e-3 * below20 + 3.06e-6 * below20 ** 2 + 2.55e-8 * below20 ** 3;
  const pascalSeconds = 1.002e-3 * 10 ** ((below20 / (celsius + 96)) * series);
  const kgPerM3 = 1000 * (1 - ((celsius + 288.9414) * (celsius - 3.9863) ** 2) / (508_929.2 * (celsius + 68.12963)));
  return pascalSeconds / kgPerM3 / METRES_PER_FOOT ** 2;
}

/** Buck's equation. */
export function vaporHeadFt(temperatureF: number): number {
  const celsius = convert(temperatureF, FAHRENHEIT, CELSIUS);
  const kpa = 0.61121 * Math.exp(((18.678 - celsius / 234.5) * celsius) / (257.14 + celsius));
  return (kpa / KPA_PER_PSI) * FEET_PER_PSI;
}
