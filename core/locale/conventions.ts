/** How a locale writes numbers. `Intl` is asked once, and the formatter and the lexer work from the answer. */
import type { Dialect } from "../contract";

export interface Conventions {
  locale: string;
  language: string;
  isEnglish: boolean;
  region: string;
  decimal: string;
  group: string;
  /** The locale's own group separator, which input may use whatever the setting. */
  nativeGroup: string;
  /** The size of every group but the last, which has three digits. */
  groupSize: number;
  /** A whole part with fewer digits is not grouped. */
  groupsFrom: number;
  /** The ten digits, unless they are ASCII. */
  digits?: string[];
  minus: string;
  percentSpace: string;
}

/** Known without `Intl`, whose first use costs more than all the rest of the start-up. */
export const AMERICAN: Conventions = {
  locale: "en-US",
  language: "en",
  isEnglish: true,
  region: "US",
  decimal: ".",
  group: ",",
  nativeGroup: ",",
  groupSize: 3,
  groupsFrom: 4,
  minus: "-",
  percentSpace: "",
};

export const PLAIN: Conventions = { ...AMERICAN, group: "" };

const DECIMAL_SEPARATOR = /^[.,٫]$/;
const GROUP_SEPARATOR = /^[.,'’_٬\p{Zs}]?$/u;

function ofLocale(locale: string): Conventions {
  if (locale === AMERICAN.locale) return AMERICAN;
  const { language, region = "" } = new Intl.Locale(locale).maximize();
  // An unknown language must not fall back to the host's, or one text would have two meanings.
  const locales = [locale, AMERICAN.locale];
  const format = new Intl.NumberFormat(locales);
  const parts = format.formatToParts(-1234567890.5);
  const valuesOf = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => part.value);
  const digits = [...valuesOf("integer").join("")];
  const percent = new Intl.NumberFormat(locales, { style: "percent" }).format(1);
  const [group = ""] = valuesOf("group");
  return {
    locale,
    language,
    isEnglish: language === "en",
    region,
    decimal: valuesOf("decimal")[0] ?? ".",
    group,
    nativeGroup: group,
    groupSize: [...(valuesOf("integer").at(-2) ?? "000")].length,
    groupsFrom: format.formatToParts(1000).some((part) => part.type === "group") ? 4 : 5,
    digits: digits[0] === "1" ? undefined : [...digits.slice(9), ...digits.slice(0, 9)],
    minus: valuesOf("minusSign")[0] ?? "-",
    percentSpace: /\s(?=%)/.exec(percent)?.[0] ?? "",
  };
}

/** Throws a RangeError for a dialect whose numbers could not be read back. */
export function conventionsOf({ locale = AMERICAN.locale, decimalSeparator, groupSeparator }: Dialect): Conventions {
  const native = ofLocale(locale);
  if (decimalSeparator === undefined && groupSeparator === undefined) return native;
  const opposite = (mark: string): string => (mark === "," ? "." : ",");
  const decimal = decimalSeparator ?? (groupSeparator === native.decimal ? opposite(native.decimal) : native.decimal);
  const group = groupSeparator ?? (decimal === native.group ? opposite(decimal) : native.group);
  if (!DECIMAL_SEPARATOR.test(decimal)) throw new RangeError("The decimal separator must be a point or a comma");
  if (!GROUP_SEPARATOR.test(group) || group === decimal) {
    throw new RangeError("The group separator must be a point, comma, apostrophe or space, and not the decimal one");
  }
  return { ...native, decimal, group, groupSize: /\s/.test(group) ? 3 : native.groupSize };
}
