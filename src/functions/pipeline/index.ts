export * from "./appurtenances";
export * from "./forces";
export * from "./profile";
export * from "./relief-valves";
