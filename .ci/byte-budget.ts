import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";

export const MOST_KILOBYTES = 280;

/** What a file makes the browser fetch at once: in a page its scripts, styles and icon; in a script its imports and workers. */
const FETCHED =
  /(?:src|href)="\.\/([^"]+\.(?:js|css|svg))"|(?:from|import)\s*["`]\.\/([^"`]+\.js)|new Worker\([^)]*?["`]([^"`]+\.js)/g;

/** The page, and all that is fetched before a link's first answer. `npm run bench` checks this list in a browser. */
export function firstFiles(folder: string): string[] {
  const files = new Set(["index.html"]);
  for (const file of files) {
    for (const match of readFileSync(join(folder, file), "utf8").matchAll(FETCHED))
      files.add(posix.join(posix.dirname(file), match[1] ?? match[2] ?? match[3] ?? ""));
  }
  return [...files];
}

export function gzippedKilobytes(folder: string, files: Iterable<string>): number {
  return [...files].reduce((sum, file) => sum + gzipSync(readFileSync(join(folder, file))).length, 0) / 1000;
}

export const byteBudget: Plugin = {
  name: "byte-budget",
  writeBundle({ dir = "" }) {
    const files = firstFiles(dir);
    if (!files.some((file) => file.includes("/host-"))) this.error("The worker is not among the files counted");
    const kilobytes = gzippedKilobytes(dir, files);
    const report = `A link's first answer takes ${kilobytes.toFixed(1)} of ${MOST_KILOBYTES} kB, gzipped`;
    if (kilobytes > MOST_KILOBYTES) this.error(report);
    this.info(report);
  },
};
