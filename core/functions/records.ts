import { boolean, expectType, list, string } from "../evaluate/value";
import { asWord, declare } from "./declare";
import { TABLE } from "./side-by-side";

export const RECORDS = [
  TABLE,
  asWord(
    declare("keys(record)", "The names of its fields", ["keys({w: 2 m, h: 3 m})", '["w", "h"]'], (context, record) => {
      const { fields } = expectType(record, "record");
      context.work.spend(fields.size);
      return list([...fields.keys()].map(string));
    }),
  ),
  asWord(
    declare("values(record)", "The values of its fields", ["values({w: 2 m, h: 3 m})", "[2 m, 3 m]"], (_, record) =>
      list([...expectType(record, "record").fields.values()]),
    ),
  ),
  declare("isDict|isRecord(x)", "Whether x is a record", ["isDict({w: 2 m})", "true"], (_, x) =>
    boolean(x.type === "record"),
  ),
];
