import { optional, required } from "../cells/arguments";
import { DIAMETER } from "../cells/pipe-names";
import { FLOW, HAZEN_C, LENGTH } from "../cells/quantities";

export const flow = required("flow", "Flow, gpm.", FLOW);
export const diameter = required("diameter", "Inside diameter, in, or a pipe name.", DIAMETER);
export const hazenC = optional("c", "Hazen-Williams C.", HAZEN_C, undefined, "a named pipe's own C, else 150");
export const length = optional("length", "Length of pipe, ft.", LENGTH, 1000);
