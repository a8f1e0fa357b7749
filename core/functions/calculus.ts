import { declare } from "./declare";
import { solve } from "./roots";

export const CALCULUS = [
  declare(
    "solve(f, interval)",
    "A place in the interval where f is zero",
    ["solve(d => d / 60 mph - 45 min, 0..100 mi)", "45 mi"],
    solve,
  ),
];
