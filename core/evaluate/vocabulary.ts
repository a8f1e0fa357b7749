import { monthNumber } from "../locale/months";
import type { Lexicon, Lookup } from "../registry/lexicon";
import type { NameNode } from "../syntax/tree";
import type { Vocabulary } from "../syntax/vocabulary";
import type { Unit } from "../units/unit";
import type { Builtins } from "./late";
import { wordOf } from "./names";
import { type Access, SPOILED } from "./scope";

/** Tells the parser what the evaluator will take each name for. */
export class KnownNames implements Vocabulary {
  constructor(
    readonly lexicon: Lexicon,
    readonly scope: Access,
    readonly builtins: Builtins,
  ) {}

  get conventions(): Vocabulary["conventions"] {
    return this.lexicon.conventions;
  }

  unitOf(name: string): Unit | undefined {
    const binding = this.scope.peek(name);
    if (binding?.unit) return binding.unit;
    const lookup = this.lexicon.lookUp(name);
    if (lookup?.meaning.type !== "unit") return undefined;
    return lookup.isGuess && (binding || wordOf(name) || this.builtins.has(name)) ? undefined : lookup.meaning.unit;
  }

  mixedUnitsOf(name: string): Unit[] {
    const unit = this.unitOf(name);
    const lookup = this.scope.peek(name)?.unit ? undefined : this.lexicon.lookUp(name);
    const others = (lookup?.others ?? []).flatMap(({ meaning }) => (meaning.type === "unit" ? meaning.unit : []));
    return unit ? [unit, ...others] : [];
  }

  /** What the catalogue makes of a name, unless a name of the user's or of the language wins where it stands. */
  catalogueMeaning({ name, isUnit, isCalled, isSettled }: NameNode): Lookup | undefined {
    const lookup = isSettled && !isUnit ? undefined : this.lexicon.lookUp(name);
    if (!lookup || wordOf(name) || ((isCalled || lookup.isGuess) && this.builtins.has(name))) return undefined;
    if ((lookup.isGuess && this.lexicon.prefixNamed(name)) || (isCalled && this.builtins.isWord(name)))
      return undefined;
    const binding = this.scope.peek(name);
    const unitWins = isUnit && !binding?.unit && !lookup.isGuess && lookup.meaning.type === "unit";
    return !binding || unitWins ? lookup : undefined;
  }

  isVariable(name: string): boolean {
    return this.scope.peek(name)?.value !== undefined;
  }

  holdsRecord(name: string): boolean {
    const value = this.scope.peek(name)?.value;
    return value === SPOILED || value?.type === "record";
  }

  holdsDate(name: string): boolean {
    return this.scope.peek(name)?.value?.type === "date";
  }

  numberWordOf(name: string): { value: number; isCount: boolean } | undefined {
    const meaning = this.scope.peek(name) ? undefined : this.lexicon.lookUp(name)?.meaning;
    if (meaning?.type !== "constant") return undefined;
    const { role, definition } = meaning.constant;
    return role && role !== "substance" ? { value: Number(definition), isCount: role === "count" } : undefined;
  }

  isKnown(name: string): boolean {
    return (
      !!this.scope.peek(name) ||
      !!wordOf(name) ||
      this.builtins.has(name) ||
      this.lexicon.lookUp(name)?.isGuess === false
    );
  }

  arityOf(name: string): number | undefined {
    const value = this.scope.peek(name)?.value;
    if (value?.type === "closure") return value.parameters.length;
    return value?.type === "builtin" ? value.most : value ? undefined : this.builtins.arityOf(name);
  }

  startsPhrase(word: string): boolean {
    return this.lexicon.startsPhrase(word);
  }

  isPhrase(text: string): boolean {
    return this.lexicon.isPhrase(text);
  }

  monthOf(word: string): number | undefined {
    return monthNumber(word, this.conventions);
  }
}
