import type { Row } from "./rows";

/** Escapes whatever could start markup, a link, mathematics or another cell. */
export function asText(text: string): string {
  return text.replace(/\s/g, " ").replace(/[\\`*_[\]<>|~&$@#^]|:(?=\S)|(?<=www)\./gi, "\\$&");
}

/** Text in another locale than `locale` is labelled, since its separators may mean something else. */
export function writeMarkdown(rows: readonly Row[], locale: string): string {
  const labelled = (text: string, own: string) => (own === locale ? text : `${text} (${own})`);
  const lines = rows.map((row) => {
    const answer = labelled(row.exact ? row.text : `≈ ${row.text}`, row.answerLocale);
    return `| ${[labelled(row.input, row.inputLocale), answer, row.notes].map(asText).join(" | ")} |`;
  });
  return ["| Input | Answer | Notes |", "| --- | --- | --- |", ...lines, ""].join("\n");
}
