/** All that loads late, as one module. evaluate/late.ts gives the contract. */

import { convertByLaw, wayOut } from "../evaluate/laws";
import { zoneOfPlace } from "../evaluate/places";
import { writePlot } from "../format/plot";
import { writeColumns } from "../format/table";
import { BUILTINS } from "../functions";
import { warnOfMatrices } from "../mathematics/matrices";
import { gammaOf } from "../numbers/gamma";
import { Phrases } from "../phrases";
import elements from "../registry/compiled/elements.json";
import type { ConstantRecord } from "../registry/records";
import { sentenceDoubts } from "../sense/sentence-doubts";
import { complete } from "./complete";
import { addDetail } from "./details";
import { lookInto, operateOnRare } from "./rare-operands";
import { answerInTurn } from "./statements";

export const LATE_PARTS = {
  builtins: BUILTINS,
  elements: elements as ConstantRecord[],
  gammaOf,
  convertByLaw,
  wayOut,
  zoneOfPlace,
  operateOnRare,
  lookInto,
  warnOfMatrices,
  createPhrases: () => new Phrases(),
  sentenceDoubts,
  answerInTurn,
  complete,
  addDetail,
  writePlot,
  writeColumns,
};

export type LateParts = typeof LATE_PARTS;
