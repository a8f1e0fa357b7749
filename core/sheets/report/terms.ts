/** What the parts of a statement stand for: units, words such as a substance's name, or values as typed. */
import type { Context } from "../../evaluate/context";
import { evaluate } from "../../evaluate/machine";
import { wordOf } from "../../evaluate/names";
import type { Value } from "../../evaluate/value";
import { writeNode } from "../../format/reading";
import { attempt } from "../../numbers/failure";
import type { NameNode, Node } from "../../syntax/tree";

export class Terms {
  /** @param parameters These hide the variables of their names. */
  constructor(
    readonly context: Context,
    readonly parameters: readonly string[],
  ) {}

  evaluated(node: Node): Value | undefined {
    const { context } = this;
    return this.parameters.length > 0 && node.type !== "name" && node.type !== "number"
      ? undefined
      : attempt(() => evaluate(context, node, context.environment));
  }

  #isUnit({ name, isUnit, shown }: NameNode): boolean {
    const { scope, environment } = this.context;
    const own = this.parameters.includes(name) ? {} : scope.peek(name);
    const lookup = environment.lexicon.lookUp(name);
    if (own && "unit" in own && own.unit) return true;
    return lookup?.meaning.type === "unit" && (own ? !!shown || (isUnit && !lookup.isGuess) : !wordOf(name));
  }

  spellsUnit({ name }: NameNode): boolean {
    const lookup = this.context.environment.lexicon.lookUp(name);
    return lookup?.meaning.type === "unit" && lookup.standing === "everyday";
  }

  /** `kN/m` stays on one line. */
  unitText(node: Node): string | undefined {
    const { context } = this;
    if (node.type === "name") {
      const typed = context.environment.input.slice(...node.span);
      const isSpelledOut =
        /^[a-z]{3,}$/.test(typed) &&
        (node.name.startsWith("#") || context.environment.lexicon.lookUp(typed)?.isGuess === false);
      return this.#isUnit(node) ? (isSpelledOut ? typed : (node.shown ?? node.name).replace(/^#.*#/, "")) : undefined;
    }
    if (node.type === "group") return this.unitText(node.inner)?.replace(/.*[·/].*/, "($&)");
    if (node.type !== "binary" || !/^([*/^]|juxtapose)$/.test(node.operator)) return undefined;
    const left = this.unitText(node.left);
    if (left && node.operator === "^") {
      const power = writeNode(node.right, context.environment.lexicon.conventions);
      return /^-?\d+$/.test(power) ? `${left}^${power}` : undefined;
    }
    const right = left && this.unitText(node.right);
    const isBelow = node.operator === "/" && node.right.type === "binary" && node.right.operator !== "^";
    if (!right || (node.operator !== "/" && left.includes("/"))) return undefined;
    return left + (node.operator === "/" ? "/" : "·") + (isBelow ? `(${right})` : right);
  }

  /** Whether it is a value as one writes it down, with nothing to work out. */
  isLiteral(node: Node): boolean {
    if (node.type === "group") return this.isLiteral(node.inner);
    if (node.type === "unary") return node.operator === "-" && this.isLiteral(node.operand);
    if (node.type === "list" || node.type === "record") return node.items.every((item) => this.isLiteral(item));
    if (node.type !== "binary") return /^(number|fraction|string|mixed|clock)$/.test(node.type);
    if (node.operator === "±" || node.operator === "..") return this.isLiteral(node.left) && this.isLiteral(node.right);
    const isSubstance =
      node.right.type === "name" && this.evaluated(node.right)?.type === "quantity" && this.isWord(node.right);
    return (
      /^(juxtapose|\/|of)$/.test(node.operator) &&
      this.isLiteral(node.left) &&
      (isSubstance || !!this.unitText(node.right))
    );
  }

  isWord({ name }: NameNode): boolean {
    const { scope, environment } = this.context;
    const meaning = scope.peek(name) ? undefined : environment.lexicon.lookUp(name)?.meaning;
    return meaning?.type === "constant" && !!meaning.constant.role;
  }
}
