import type { Calculator, Options, Request } from "./contract";
import { Access, Scope } from "./evaluate/scope";
import { CATALOGUE } from "./registry/catalogue";
import { complete } from "./session/complete";
import { LATE_PARTS } from "./session/late-parts";
import { checkedOptions } from "./session/options";
import { Session } from "./session/session";
import { createSheet } from "./sheets/sheet";

const NO_REQUEST: Request = {};

/** Throws a RangeError for an option that is out of range. */
export function createCalculator(options: Options = {}): Calculator {
  const session = new Session(CATALOGUE, checkedOptions(options), () => LATE_PARTS);
  const scope = new Scope(session.registry);
  return {
    evaluate(input, request = NO_REQUEST) {
      const access = new Access(scope);
      const result = session.answer(String(input), request, access);
      access.commit(scope);
      return result;
    },
    preview: (input, request = NO_REQUEST) => session.answer(String(input), request, new Access(scope)),
    highlight: (input, request = NO_REQUEST) => session.highlight(input, request, scope),
    complete: (input, cursor) => complete(session, scope, input, cursor),
    createSheet: (request = NO_REQUEST) => createSheet(session, request),
  };
}
