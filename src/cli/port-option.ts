import { InvalidArgumentError, Option } from "commander";

const DEFAULT_PORT = 3000;
const HIGHEST_PORT = 65_535;

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`A port is a whole number up to ${HIGHEST_PORT}.`);
}

export function portOption(): Option {
  return new Option("--port <number>", "the port on localhost; 0 takes any free one")
    .default(DEFAULT_PORT)
    .argParser(readPort);
}
