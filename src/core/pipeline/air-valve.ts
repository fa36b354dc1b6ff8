/** CO652.0710(d)(5). Its "2 & 2-1/2" for "6 & 8" is read in that order. */
const AIR_VALVES: readonly { pipeIn: number; valveIn: number }[] = [
  { pipeIn: 4, valveIn: 1.5 },
  { pipeIn: 6, valveIn: 2 },
  { pipeIn: 8, valveIn: 2.5 },
  { pipeIn: 10, valveIn: 3 },
  { pipeIn: 12, valveIn: 4 },
  { pipeIn: 14, valveIn: 4 },
  { pipeIn: 15, valveIn: 4 },
];

/** A pipe between two tabled sizes takes the larger one's valve. Undefined beyond the table. */
export function airValveIn(nominalIn: number): number | undefined {
  return AIR_VALVES.find(({ pipeIn }) => pipeIn >= nominalIn)?.valveIn;
}
