export { drip } from "./drip";
export { pipeSections } from "./pipe-sections";
export { trickle } from "./trickle";
