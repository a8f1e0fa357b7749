/** What arithmetic had to assume, in words. */
import type { Caution } from "../numbers/work";
import type { Remark } from "../syntax/choices";

export const CAUTIONS: Record<Caution, Remark> = {
  "taken-as-zero": { message: "A difference that stayed zero to at least 300 digits was taken as zero." },
  nonlinear: {
    message: "The uncertainty is too large for first-order propagation here, so the result's is not reliable.",
  },
  "principal-root": { message: "The principal, complex root was taken. For a real one, use cbrt or root." },
  "fewer-digits": { message: "Only the digits that are certain are shown." },
  "close-comparison": {
    message: "The values were compared without their uncertainty, which is too large to tell them apart.",
  },
};
