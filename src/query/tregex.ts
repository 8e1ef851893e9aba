/** Tregex: patterns over phrase trees. */
import { categoryOf, nodesOf } from '../model/brackets/tree';
import type { Node } from './nodes';
import { MOST_PARTS, parseWith, QueryError, regexAt } from './syntax';
import { relationFor, repeated, type HeadFinder } from './tree-relations';
import type { LabelSyntax, NodeSyntax, RelationSyntax } from './tregex-syntax';
import { parse } from './tregex.generated';

export type Bindings = Partial<Record<string, Node>>;

export interface TreeMatch {
  node: Node;
  named: Bindings;
}

export interface TregexOptions {
  /** The lists that `%name` stands for. */
  lists?: ReadonlyMap<string, ReadonlySet<string>>;
  headOf?: HeadFinder;
}

/** Calls `then` for each way in which the node matches, until that returns true. */
type Test = (node: Node, named: Bindings, then: () => boolean) => boolean;

export class Tregex {
  /** The names that it gives to nodes. */
  readonly names = new Set<string>();
  private parts = 0;
  private readonly test: Test;
  /** Whether the pattern can match at a node, by its label alone. */
  private readonly admits: (node: Node) => boolean;

  constructor(
    readonly text: string,
    private readonly options: TregexOptions = {},
  ) {
    const syntax = parseWith<NodeSyntax>(parse, text, 'Pattern');
    this.test = this.compileNode(syntax);
    this.admits = 'same' in syntax ? () => true : this.compileDescription(syntax);
  }

  /** The first way in which the pattern matches at a node, with any names that are `given`. */
  matchAt(node: Node, given?: Bindings): Bindings | undefined {
    if (!this.admits(node)) return undefined;
    let found: Bindings | undefined;
    const named: Bindings = Object.assign(Object.create(null), given);
    this.test(node, named, () => !!(found = { ...named }));
    return found;
  }

  /** Every node at which it matches, once for each way to give the names. */
  matches(root: Node): TreeMatch[] {
    const found: TreeMatch[] = [];
    const named: Bindings = Object.create(null);
    for (const node of nodesOf(root)) {
      if (!this.admits(node)) continue;
      const from = found.length;
      this.test(node, named, () => {
        const isSame = (other: TreeMatch): boolean =>
          [...this.names].every((name) => other.named[name] === named[name]);
        if (!found.slice(from).some(isSame)) found.push({ node, named: { ...named } });
        return !this.names.size;
      });
    }
    return found;
  }

  private refuse(cause: string, at: number): never {
    throw new QueryError(cause, this.text, at);
  }

  private compileLabels(labels: LabelSyntax[]): (label: string) => boolean {
    if (labels.some((label) => 'any' in label)) return () => true;
    const texts = new Set(
      labels.flatMap((label) => {
        if (!('list' in label)) return 'text' in label ? label.text : [];
        return [
          ...(this.options.lists?.get(label.list) ??
            this.refuse(`There is no list “${label.list}”.`, label.at)),
        ];
      }),
    );
    const patterns = labels.flatMap((label) =>
      'source' in label ? regexAt(label.source, label.flags, this.text, label.at) : [],
    );
    return patterns.length
      ? (label) => texts.has(label) || patterns.some((pattern) => pattern.test(label))
      : (label) => texts.has(label);
  }

  private compileDescription({
    labels,
    negated,
    basic,
  }: Exclude<NodeSyntax, { same: string }>): (node: Node) => boolean {
    const has = this.compileLabels(labels);
    return ({ label, children }) =>
      has(basic && children.length ? categoryOf(label) : label) !== negated;
  }

  private compileNode(syntax: NodeSyntax): Test {
    const name = 'same' in syntax ? undefined : syntax.name;
    if (name) this.names.add(name);
    if ('same' in syntax && !this.names.has(syntax.same))
      this.refuse(`No node before this is named “${syntax.same}”.`, syntax.at);
    const rest: Test = syntax.relations
      ? this.compileRelation(syntax.relations)
      : (_node, _named, then) => then();
    if ('same' in syntax)
      return (node, named, then) => named[syntax.same] === node && rest(node, named, then);
    const admits = this.compileDescription(syntax);
    return (node, named, then) => {
      if (!admits(node)) return false;
      if (!name) return rest(node, named, then);
      if (named[name]) return named[name] === node && rest(node, named, then);
      named[name] = node;
      const isDone = rest(node, named, then);
      named[name] = undefined;
      return isDone;
    };
  }

  private compileRelation(syntax: RelationSyntax): Test {
    if ('all' in syntax) {
      return syntax.all
        .map((part) => this.compileRelation(part))
        .reduceRight(
          (second, first) => (node, named, then) =>
            first(node, named, () => second(node, named, then)),
        );
    }
    const known = this.names.size;
    /** A part that names nothing needs to match in only one way. */
    const once = (test: Test): Test =>
      this.names.size > known || JSON.stringify(syntax).includes('"name"')
        ? test
        : (node, named, then) => test(node, named, () => true) && then();
    if ('any' in syntax) {
      const parts = syntax.any.map((part) => this.compileRelation(part));
      return once((node, named, then) => parts.some((part) => part(node, named, then)));
    }
    if ('not' in syntax || 'optional' in syntax) {
      const test = this.compileRelation('not' in syntax ? syntax.not : syntax.optional);
      const orElse: Test = 'not' in syntax ? () => false : test;
      return (node, named, then) =>
        test(node, named, () => true) ? orElse(node, named, then) : then();
    }
    const { operator, through, at } = syntax;
    if (++this.parts > MOST_PARTS)
      this.refuse(`A pattern may have ${MOST_PARTS} relations at most.`, at);
    const step =
      relationFor(through ? operator[0] : operator, this.options.headOf) ??
      this.refuse(`The relation “${operator}” is not supported here.`, at);
    const passes = through && this.compileNode(through);
    const related = passes ? repeated(step, (node) => passes(node, {}, () => true)) : step;
    const target = this.compileNode(syntax.node);
    return once((node, named, then) => related(node).some((other) => target(other, named, then)));
  }
}
