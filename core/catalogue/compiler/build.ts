/** `npm run catalogue`: writes the compiled registry. The only part of core/ that touches files, and never bundled. */

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { toColumns } from "../../registry/columns";
import { compile } from "./compile";
import { compilePlaces } from "./places";

const sources = new URL("../", import.meta.url);
const output = new URL("../../registry/compiled/", import.meta.url);

/** The SI comes first, so that its units lead wherever units are listed. */
const names = readdirSync(sources)
  .filter((name) => name.endsWith(".units"))
  .sort((a, b) => Number(b === "si.units") - Number(a === "si.units") || (a < b ? -1 : 1));

try {
  const { catalogue, ...others } = compile(
    Object.fromEntries(names.map((name) => [name, readFileSync(new URL(name, sources), "utf8")])),
  );
  mkdirSync(output, { recursive: true });
  for (const [name, data] of Object.entries({ catalogue: toColumns(catalogue), ...others, places: compilePlaces() }))
    writeFileSync(new URL(`${name}.json`, output), JSON.stringify(data));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
