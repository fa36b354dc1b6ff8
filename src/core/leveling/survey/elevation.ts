import { figure } from "../../figure";

/** No field lies outside these, in feet or in metres. They catch the -9999 that stands for "no data". */
const LOWEST = -1500;
const HIGHEST = 30_000;

/** Why a figure cannot be an elevation, if it cannot. */
export function elevationFault(elevation: number): string | undefined {
  if (elevation >= LOWEST && elevation <= HIGHEST) return undefined;
  return `the elevation ${figure(elevation)} is outside ${figure(LOWEST)} to ${figure(HIGHEST)}`;
}
