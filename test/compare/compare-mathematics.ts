/** `npm run compare:mathematics -- SEED COUNT`: needs Python with mpmath and SciPy. It fails on a quiet wrong answer. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Problem, verdictOf } from "./verdicts";

const [seed = "1", count = "2000"] = process.argv.slice(2);
const script = fileURLToPath(new URL("mathematics.py", import.meta.url));
const problems: Problem[] = JSON.parse(
  execFileSync("python3", [script, seed, count], { encoding: "utf8", maxBuffer: 1e8 }),
);
const tally: Record<string, Record<string, number>> = {};
for (const problem of problems) {
  const { verdict, shown } = verdictOf(problem);
  tally[problem.kind] = { ...tally[problem.kind], [verdict]: (tally[problem.kind]?.[verdict] ?? 0) + 1 };
  if (!verdict.startsWith("right"))
    console.log(`${verdict}: ${problem.input}\n  ${shown}\n  ${problem.values.join(", ")}`);
  if (verdict === "wrong") process.exitCode = 1;
}
console.table(tally);
