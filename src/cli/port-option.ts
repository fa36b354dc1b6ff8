import { InvalidArgumentError, Option } from "commander";
// The package's index would also load Microsoft's usage reporting.
import { parseNumber } from "office-addin-cli/lib/parse";

const DEFAULT_PORT = 3000;
const HIGHEST_PORT = 65_535;

function readPort(text: string): number {
  const port = /^\d+$/.test(text) ? parseNumber(text) : undefined;
  if (port !== undefined && port <= HIGHEST_PORT) return port;
  throw new InvalidArgumentError(`A port is a whole number up to ${HIGHEST_PORT}.`);
}

export function portOption(): Option {
  return new Option("--port <number>", "the port on localhost; 0 takes any free one")
    .default(DEFAULT_PORT)
    .argParser(readPort);
}
