import { KIND } from "../registry/familiarity";
import type { Choice } from "../syntax/choices";
import { bareChoices, prefixChoices } from "./constant-choices";
import { capitalChoices, jointChoices, letterChoices, variableChoices } from "./letter-choices";
import type { Line } from "./line";
import { catalogueChoices } from "./meaning-choices";

/** @param isThorough Also the choices that only mend, which a sound line has no need of. */
export function nameChoices(line: Line, isThorough: boolean, familiarity: number): Choice[] {
  const choices: Choice[] = [];
  let next = 0;
  for (const node of line.statement.names) {
    const word = line.words[next]?.node === node ? line.words[next++] : undefined;
    if (node.isSettled) continue;
    if (line.names.isVariable(node.name)) choices.push(...variableChoices(line, node, !!word));
    else if (word || !line.names.isKnown(node.name))
      choices.push(...jointChoices(line, node, word?.lookup, isThorough), ...letterChoices(line, node, word?.lookup));
    if (word)
      choices.push(
        ...catalogueChoices(line, word, isThorough, familiarity === KIND),
        ...capitalChoices(line, word, isThorough, familiarity === KIND),
      );
    else if (!line.names.scope.peek(node.name)) choices.push(...prefixChoices(line, node));
    if (word || (node.name === "e" && !line.names.isVariable("e")))
      choices.push(...bareChoices(line, node, word?.lookup, isThorough));
  }
  return isThorough ? choices : choices.filter(({ odds, note }) => odds !== "usual" || note);
}
