/** A parsed line, with what its names stand for and where each part stands in it. */
import type { Span } from "../contract";
import type { KnownNames } from "../evaluate/vocabulary";
import type { Lexicon, Lookup } from "../registry/lexicon";
import { spellingOfMeaning } from "../registry/meanings";
import { childrenOf, type NameNode, type Node, type Statement } from "../syntax/tree";

/** A name that the line takes from the catalogue. */
export interface Word {
  node: NameNode;
  lookup: Lookup;
}

export class Line {
  readonly words: Word[] = [];
  readonly lexicon: Lexicon;
  #parents: Map<Node, Node> | undefined;

  constructor(
    readonly input: string,
    readonly statement: Statement,
    readonly names: KnownNames,
  ) {
    this.lexicon = names.lexicon;
    for (const node of statement.names) {
      const lookup = names.catalogueMeaning(node);
      if (lookup) this.words.push({ node, lookup });
    }
  }

  textOf([from, to]: Span): string {
    return this.input.slice(from, to);
  }

  /** The few characters before a name, and after it, without the spaces next to it. */
  around({ span: [from, to] }: Node): { before: string; after: string } {
    return {
      before: this.input.slice(Math.max(0, from - 24), from).trimEnd(),
      after: this.input.slice(to, to + 24).trimStart(),
    };
  }

  followsAmount(node: Node): boolean {
    return /[\d¼-¾⅐-⅞]\.?$/.test(this.around(node).before);
  }

  parentOf(node: Node): Node | undefined {
    if (!this.#parents) {
      this.#parents = new Map();
      // A sum may be thousands deep, so the walk keeps its own stack.
      const waiting = this.statement.body ? [this.statement.body] : [];
      for (let parent = waiting.pop(); parent; parent = waiting.pop()) {
        for (const child of childrenOf(parent)) {
          this.#parents.set(child, parent);
          waiting.push(child);
        }
      }
    }
    return this.#parents.get(node);
  }

  /** Each node above this one, with its child on the way. */
  *ancestorsOf(node: Node): Iterable<[parent: Node, child: Node]> {
    let child = node;
    for (let parent = this.parentOf(child); parent; parent = this.parentOf(child)) {
      yield [parent, child];
      child = parent;
    }
  }

  hasUnit(spellings: string[]): boolean {
    return this.words.some(({ lookup }) => spellings.includes(spellingOfMeaning(lookup.meaning)));
  }

  countVariables(): number {
    const isVariable = ({ name }: NameNode): boolean => this.names.isVariable(name);
    return this.statement.names.filter(isVariable).length - this.words.filter(({ node }) => isVariable(node)).length;
  }

  wordsIn({ span: [from, to] }: Node): Word[] {
    return this.words.filter(({ node }) => node.span[0] >= from && node.span[1] <= to);
  }
}
