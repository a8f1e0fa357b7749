/** What other calculators write around their expressions. Every line keeps its number. */

/** A session that was copied from a terminal: what was not typed at a prompt becomes a comment. */
export function readTranscript(lines: readonly string[]): string[] | undefined {
  const prompt = /^(?:>>>|>) /.exec(lines.find((line) => line.trim() !== "") ?? "")?.[0];
  if (!prompt) return undefined;
  const typed = (line: string) => line.startsWith(prompt);
  const isAnswered = lines.every((line, index) => {
    const next = typed(line) ? lines.slice(index + 1, index + 3).find((below) => below.trim() !== "") : undefined;
    // Qalculate indents its answers, and a letter that starts with a quotation does not.
    return prompt === ">>> " || next === undefined || next.startsWith("  ");
  });
  if (!isAnswered) return undefined;
  return lines.map((line) => (typed(line) ? line.slice(prompt.length) : line.trim() && `// ${line.trim()}`));
}

/** Numbat's `let`, `fn` and `print` go, and its types with them. A body on the next line moves up to its `=`. */
export function readNumbat(lines: readonly string[]): string[] {
  const converted: string[] = [];
  while (converted.length < lines.length) {
    const [line = "", below] = lines.slice(converted.length, converted.length + 2);
    const [, name, parameters = "", body = ""] =
      /^(?:let|fn) ([\p{L}\p{N}_]+)(?![\p{L}\p{N}_])(?:<[^>]*>)?(\([^()]*\))?[^=()]*=(.*)$/u.exec(line) ?? [];
    const head = `${name}${parameters.replace(/:[^,)]*/g, "")} =`;
    if (!name) converted.push(line.replace(/^print\((.*)\)$/, "$1"));
    else if (body.trim() === "" && below !== undefined) converted.push(`${head} ${below.trim()}`, "");
    else converted.push(head + body);
  }
  return converted;
}

/** The command's output as a terminal shows it has notes and errors between its lines. They go, so `line 4` holds. */
export function withoutMessages(lines: string[]): string[] {
  const kept: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const [line = "", echo, pointer = ""] = lines.slice(index, index + 3);
    const isOnLast = line.startsWith(`Line ${kept.length}: `);
    const isError = isOnLast && echo === `  ${kept.at(-1)}` && /^ +\^+$/.test(pointer);
    if (!isError && !(isOnLast && /^Line \d+: (Note|Warning): /.test(line))) kept.push(line);
    else {
      index += isError ? 2 : 0;
      while (lines[index + 1]?.startsWith("Try: ")) index++;
    }
  }
  return kept;
}
