export { createCalculator } from "./calculator";
export type * from "./contract";
export { loadReference } from "./session/reference";
