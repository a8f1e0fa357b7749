/** The time zone of a city, a country or an abbreviation, with a note on which was taken. */
import { replacement } from "../numbers/failure";
import { findPlace } from "../registry/places";
import { type Context, remark } from "./context";
import type { Zone } from "./zones";

/** The host's zones by their cities. Asking for them is slow, and gives the same every time. */
let zonesByCity: Map<string, string> | undefined;

/** The city in a zone's own name: `Tokyo`. */
export function zoneNamedAfter(name: string): string | undefined {
  zonesByCity ??= new Map(
    Intl.supportedValuesOf("timeZone")
      .flatMap((zone) =>
        [...zone.matchAll(/\//g)].map(({ index }) => [zone.slice(index + 1).toLowerCase(), zone] as const),
      )
      .reverse(),
  );
  return zonesByCity.get(name.replaceAll(" ", "_").toLowerCase());
}

export function zoneOfPlace(context: Context, typed: string): Zone | undefined {
  context.work.spend(200);
  const name = typed.replace(/ +time$/i, "");
  const [own, place] = [zoneNamedAfter(name), findPlace(name)];
  const id = own ?? place?.zone;
  if (!id) return undefined;
  const { label = name, others = [], isDoubtful, hours } = own && own !== place?.zone ? {} : (place ?? {});
  const isOwnLine = context.siteEnvironment.line === context.environment.line;
  const at = isOwnLine ? context.environment.input.indexOf(name, context.site?.span[0]) : -1;
  const span: [number, number] = [at, at + name.length];
  const said = own || label.toLowerCase() === name.toLowerCase() ? "the time zone" : `${label}, in the time zone`;
  const rivals = others.slice(0, 3);
  const alternatives = rivals.length > 0 ? ` It may also mean ${rivals.map((other) => other.label).join(" or ")}.` : "";
  remark(context, {
    message: `“${name}” was read as ${said} ${id}.${alternatives}`,
    weight: isDoubtful ? "warning" : undefined,
    ...(at >= 0 && { span, repairs: rivals.map((other) => replacement(`Use ${other.label}`, span, other.spelling)) }),
  });
  return { id, season: hours === undefined ? undefined : { name: name.toUpperCase(), hours } };
}
