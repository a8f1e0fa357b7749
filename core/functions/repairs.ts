/** Repairs that change one argument of the call at hand. There are none where it was not written out. */
import type { Context } from "../evaluate/context";
import { quoted } from "../format/values";
import { type Repair, replacement, surrounding } from "../numbers/failure";

export function withUnitAdded({ site }: Context, position: number, unit: string): Repair[] {
  const node = site?.type === "call" ? site.operands[position] : undefined;
  return node?.type === "number" ? [surrounding(`Take it in ${unit.trim()}`, node.span, "", unit)] : [];
}

export function withString({ site }: Context, position: number, label: string, text: string): Repair[] {
  const node = site?.type === "call" ? site.operands[position] : undefined;
  return node?.type === "string" ? [replacement(label, node.span, quoted(text))] : [];
}
