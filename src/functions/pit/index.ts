export * from "./dimensions";
export * from "./factors";
export * from "./storage";
