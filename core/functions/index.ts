import type { Builtin } from "../evaluate/value";
import { BITS } from "./bits";
import { CALCULUS } from "./calculus";
import { CALENDAR } from "./calendar";
import { CHEMISTRY } from "./chemistry";
import { byName } from "./declare";
import { DISTRIBUTIONS } from "./distributions";
import { EARLY_SUBJECTS } from "./early";
import { EARTH } from "./earth";
import { ENGINEERING } from "./engineering";
import { FINANCE } from "./finance";
import { GRADINGS } from "./gradings";
import { GRAPHS } from "./graphs";
import { INSPECTION } from "./inspection";
import { INTEGERS } from "./integers";
import { LISTS } from "./lists";
import { MATRICES } from "./matrices";
import { MEASUREMENTS } from "./measurements";
import { PATTERNS } from "./patterns";
import { RANDOM } from "./random";
import { RECORDS } from "./records";
import { SETS } from "./sets";
import { SPECIAL } from "./special";
import { STATISTICS } from "./statistics";
import { STRINGS } from "./strings";
import { VECTORS } from "./vectors";
import { WRITING } from "./writing";

/** By subject, in the order of the docs. */
export const SUBJECTS: Readonly<Record<string, readonly Builtin[]>> = {
  ...EARLY_SUBJECTS,
  "special functions": SPECIAL,
  measurements: MEASUREMENTS,
  integers: INTEGERS,
  bits: BITS,
  statistics: STATISTICS,
  distributions: DISTRIBUTIONS,
  lists: LISTS,
  sets: SETS,
  vectors: VECTORS,
  matrices: MATRICES,
  records: RECORDS,
  strings: STRINGS,
  patterns: PATTERNS,
  writing: WRITING,
  calendar: CALENDAR,
  chemistry: CHEMISTRY,
  engineering: ENGINEERING,
  finance: FINANCE,
  gradings: GRADINGS,
  earth: EARTH,
  calculus: CALCULUS,
  graphs: GRAPHS,
  random: RANDOM,
  inspection: INSPECTION,
};

export const BUILTINS = byName(Object.values(SUBJECTS).flat());
