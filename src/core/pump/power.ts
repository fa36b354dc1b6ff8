import { NoAnswer } from "../errors";
import { figure } from "../figure";

/** NE-ENG-84: gpm times feet of head in one water horsepower. */
const GPM_FT_PER_HP = 3960;
/** NE-ENG-84, instruction 11. */
export const USUAL_MOTOR_EFFICIENCY = 0.88;

// prettier-ignore
const STOCK_MOTORS_HP = [
  1 / 4, 1 / 3, 1 / 2, 3 / 4, 1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250, 300, 350,
  400, 450, 500,
];

export function brakeHp(flowGpm: number, headFt: number, efficiency: number): number {
  return (flowGpm * headFt) / (GPM_FT_PER_HP * efficiency);
}

export function stockMotorHp(neededHp: number): number {
  // 8.8 / 0.88 is a binary digit over 10, and must not call for 15 hp.
  const stock = STOCK_MOTORS_HP.find((size) => size >= neededHp * (1 - 1e-12));
  if (stock !== undefined) return stock;
  throw new NoAnswer(`hp is ${figure(neededHp)}. The largest stock motor is ${STOCK_MOTORS_HP.at(-1)} hp.`);
}
