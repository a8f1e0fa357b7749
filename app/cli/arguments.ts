import { parseArgs } from "node:util";

export const defaultPort = 4747;

export const usage = `Usage:
  measurand [--port N]       serve the app on this computer (port ${defaultPort}; 0 takes any free one)
  measurand "EXPRESSION"     print an answer, as in: measurand "5 m/s to mph"
  measurand --file PATH      print the answers of a sheet: text, Markdown, CSV, or PicoUnits' .uiv or .ut
  measurand --list [WORD]    list the units, or search units, constants and functions
  measurand --version
  measurand --help`;

const optionTypes = {
  port: { type: "string" },
  file: { type: "string" },
  list: { type: "boolean" },
  version: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

/** Keeps `parseArgs` from taking "-40 °C to °F" or "->" for an option. No argument can hold this character. */
const shield = "\0";

function parse(given: string[]) {
  const args = given.map((word) => (/^-(?!h$|-)/.test(word) ? shield + word : word));
  try {
    return parseArgs({ args, options: optionTypes, allowPositionals: true });
  } catch (error) {
    const [reason] = (error as Error).message.split(/\.\s/);
    throw new Error(`${reason}.\n\n${usage}`);
  }
}

/** `words` is everything that is not an option, so an expression works without quotes too. */
export function readArguments(given: string[]) {
  const { values, positionals } = parse(given);
  const words = positionals.length > 0 ? positionals.join(" ").replaceAll(shield, "") : undefined;
  if (values.port !== undefined) {
    if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
      throw new Error("--port takes a whole number from 0 to 65535.");
    }
    if (words !== undefined || values.list || values.file !== undefined)
      throw new Error("--port is only for serving the app.");
  }
  if (values.file !== undefined && (words !== undefined || values.list)) {
    throw new Error("--file takes one path, and nothing else. Put quotes around a path with spaces.");
  }
  const file = values.file?.replace(shield, "");
  return { options: { ...values, file, port: values.port === undefined ? undefined : Number(values.port) }, words };
}
