import { NoAnswer } from "../errors";
import { figure } from "../figure";
import type { Pipe } from "./catalogue";
import { hazenLossFt } from "./hazen-williams";
import { velocityFps } from "./velocity";

export interface Limits {
  velocityFps: number;
  lossFtPer1000Ft: number | undefined;
}

/** `pipes` is a family, smallest first. */
export function smallestPipe(pipes: readonly Pipe[], flowGpm: number, limits: Limits): Pipe {
  const speed = ({ insideDiameterIn }: Pipe): number => velocityFps({ flowGpm, insideDiameterIn });
  const loss = ({ insideDiameterIn, hazenC }: Pipe): number =>
    hazenLossFt({ flowGpm, insideDiameterIn, hazenC, lengthFt: 1000 });
  // A flow that was worked out from the limit itself must not miss it by the last binary digit.
  const meets = (value: number, limit: number = Infinity): boolean => value <= limit * (1 + 1e-12);
  const found = pipes.find(
    (pipe) => meets(speed(pipe), limits.velocityFps) && meets(loss(pipe), limits.lossFtPer1000Ft),
  );
  if (found) return found;
  const largest = pipes[pipes.length - 1];
  throw new NoAnswer(
    `No ${largest.family} pipe carries ${figure(flowGpm)} gpm within the limits. The largest, ${largest.name}, runs at ` +
      `${speed(largest).toFixed(2)} ft/s and loses ${loss(largest).toFixed(2)} ft per 1,000 ft.`,
  );
}
