/** What arithmetic had to assume, in words. */
import type { Caution } from "../numbers/work";
import type { Remark } from "../syntax/choices";

export const CAUTIONS: Record<Caution, Remark> = {
  "taken-as-zero": { message: "A difference that stayed zero to at least 300 digits was taken as zero." },
  "lost-digits": { message: "A result that is smaller than its possible error was taken as zero." },
  "rough-uncertainty": {
    message: "The uncertainty is large for first-order propagation here, so the result's is only a rough one.",
  },
  nonlinear: {
    message: "The uncertainty is too large for first-order propagation here, so the result's is not reliable.",
    weight: "warning",
  },
  "vanished-uncertainty": {
    message:
      "This result is uncertain, but first-order propagation cannot say by how much. An interval gives its range.",
    weight: "warning",
  },
  "correlated-constants": {
    message:
      "Measured constants that are correlated were combined as if independent, so the uncertainty may be too large or too small.",
  },
  "principal-root": { message: "The principal, complex root was taken. For a real one, use cbrt or root." },
  "fewer-digits": { message: "Only the digits that are certain are shown." },
  "stated-digits": { message: "This rests on a figure that its source gives rounded, so no more digits are known." },
  "unfounded-digits": {
    message: "This rests on a figure that its source gives rounded, so its last digits mean nothing.",
  },
  "close-comparison": {
    message: "The values were compared without their uncertainty, which is too large to tell them apart.",
    weight: "warning",
  },
};
