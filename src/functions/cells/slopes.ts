import { findUnit } from "../../core/units/units";
import type { Kind } from "./definition";
import { plain } from "./kinds";
import { Refusal } from "./refusal";
import { leadingNumber } from "./typed-text";

const STEEPEST_BARE_SLOPE = 0.1;

/** In ft/ft, positive uphill. */
export const GROUND_SLOPE: Kind<number> = {
  accepts: 'a slope from -0.1 to 0.1 ft/ft (0.2% works), or up to 100% as text, such as "15%"',
  zeroIsMissing: false,
  read: (cell) => {
    const typed = typeof cell === "number" ? { value: cell, rest: "" } : leadingNumber(cell);
    if (!typed) throw new Refusal();
    if (typed.rest === "") {
      if (Math.abs(typed.value) <= STEEPEST_BARE_SLOPE) return typed.value;
      throw new Refusal("A bare number is ft/ft, and one this steep usually means a percentage: add the % sign.");
    }
    const unit = findUnit(typed.rest);
    if (unit?.dimension !== "gradient" || /psi|kPa/.test(unit.name) || Math.abs(typed.value * unit.size) > 1)
      throw new Refusal();
    return typed.value * unit.size;
  },
};

const RUN = plain({ noun: "a run for each foot of rise", min: 0.5, max: 20 });
const MINUTES_PER_DAY = 1440;

/** Excel stores a typed 3:1 as one minute past three, in days. */
function isTimeOfDay(value: number): boolean {
  return Math.abs(((value * MINUTES_PER_DAY) % 60) - 1) < 0.1 && value < 1.3;
}

/** Feet across for each foot of depth. */
export const SIDE_SLOPE: Kind<number> = {
  accepts: `${RUN.accepts}, such as 3 or "3:1"`,
  zeroIsMissing: true,
  read: (cell) => {
    if (typeof cell === "number" && isTimeOfDay(cell)) {
      throw new Refusal(
        "That looks like a time: Excel turns a typed 3:1 into one, unless the cell is formatted as text.",
      );
    }
    const ratio = typeof cell === "string" ? /^(.+?) ?h? ?(?::|to) ?(.+?) ?v?$/i.exec(cell) : null;
    if (ratio && Number(ratio[2]) !== 1) throw new Refusal("Write the run first and a rise of 1 second.");
    return RUN.read(ratio ? ratio[1] : cell);
  },
};
