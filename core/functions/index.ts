import type { Builtin } from "../evaluate/value";
import { BITS } from "./bits";
import { CALCULUS } from "./calculus";
import { CALENDAR } from "./calendar";
import { CHEMISTRY } from "./chemistry";
import { byName } from "./declare";
import { EARLY_SUBJECTS } from "./early";
import { EARTH } from "./earth";
import { GRADINGS } from "./gradings";
import { GRAPHS } from "./graphs";
import { INSPECTION } from "./inspection";
import { INTEGERS } from "./integers";
import { LISTS } from "./lists";
import { MATRICES } from "./matrices";
import { MEASUREMENTS } from "./measurements";
import { RANDOM } from "./random";
import { RECORDS } from "./records";
import { STATISTICS } from "./statistics";
import { STRINGS } from "./strings";
import { VECTORS } from "./vectors";
import { WRITING } from "./writing";

/** By subject, in the order of the docs. */
export const SUBJECTS: Readonly<Record<string, readonly Builtin[]>> = {
  ...EARLY_SUBJECTS,
  measurements: MEASUREMENTS,
  integers: INTEGERS,
  bits: BITS,
  statistics: STATISTICS,
  lists: LISTS,
  vectors: VECTORS,
  matrices: MATRICES,
  records: RECORDS,
  strings: STRINGS,
  writing: WRITING,
  calendar: CALENDAR,
  chemistry: CHEMISTRY,
  gradings: GRADINGS,
  earth: EARTH,
  calculus: CALCULUS,
  graphs: GRAPHS,
  random: RANDOM,
  inspection: INSPECTION,
};

export const BUILTINS = byName(Object.values(SUBJECTS).flat());
