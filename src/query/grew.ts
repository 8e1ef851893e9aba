/** Grew: requests over dependency graphs. */
import { getComment } from '../model/fields';
import {
  cross,
  descendantsOf,
  featureOf,
  hasProperty,
  type Edge,
  type Graph,
  type Vertex,
} from './graph';
import type { Block, Clause, Comparison, Global, Test } from './grew-syntax';
import { parse } from './grew.generated';
import { MOST_PARTS, parseWith, QueryError, regexAt } from './syntax';
import type { Named } from './tregex-syntax';

/** By name. An edge that the request does not name has a name that no request could give. */
export type GraphMatch = Record<string, Vertex | Edge>;

/** Calls `then` for each way to go on, until that returns true. */
type Step = (graph: Graph, match: GraphMatch, then: () => boolean) => boolean;
type Kind = 'node' | 'edge';

const COMPARE: Record<Comparison, (a: number | string, b: number | string) => boolean> = {
  '=': (a, b) => a === b,
  '<>': (a, b) => a !== b,
  '<': (a, b) => +a < +b,
  '>': (a, b) => +a > +b,
  '<=': (a, b) => +a <= +b,
  '>=': (a, b) => +a >= +b,
};

/** What is often taken for a feature, with what to write. */
const NOT_FEATURES: Record<string, string> = {
  pos: 'upos or xpos',
  deprel: 'an edge, as in * -[obj]-> X',
  head: 'an edge, as in H -> X',
  wordform: 'form',
  textform: 'form',
  FORM: 'form',
  LEMMA: 'lemma',
  UPOS: 'upos',
  XPOS: 'xpos',
};

export const isGrew = (text: string): boolean =>
  /^\s*(pattern|global|with|without|rule\s+\w+|strat\s+\w+|package\s+\w+)\s*\{/.test(
    text.replace(/%.*/g, ''),
  );

/** In `re"…"` a backslash makes `(`, `)` and `|` special, as in OCaml. One that has no such backslash is read as JavaScript's. */
const fromPosix = (source: string): string =>
  /\\[(|]/.test(source)
    ? source.replace(/\\(.)|[()|]/g, (all, char?: string) =>
        !char ? `\\${all}` : '()|'.includes(char) ? char : all,
      )
    : source;

export function compileTests<Item>(
  text: string,
  tests: readonly Test[],
  valueOf: (item: Item, feature: string) => string | undefined,
): (item: Item) => boolean {
  const compiled = tests.map(
    ({ feature, absent = false, values, negated = false }): ((item: Item) => boolean) => {
      if (!values) return (item) => (valueOf(item, feature) === undefined) === absent;
      const texts = values.flatMap((value) => ('text' in value ? value.text : []));
      const patterns = values.flatMap((value) =>
        'text' in value
          ? []
          : regexAt(
              `^(?:${value.isPosix ? fromPosix(value.source) : value.source})$`,
              value.flags,
              text,
              value.at,
            ),
      );
      return (item) => {
        const value = valueOf(item, feature);
        return (
          value !== undefined &&
          (texts.includes(value) || patterns.some((pattern) => pattern.test(value))) !== negated
        );
      };
    },
  );
  return compiled.length === 1 ? compiled[0] : (item) => compiled.every((test) => test(item));
}

function namesIn(clause: Clause): Named[] {
  if (clause.kind === 'node') return [clause.node];
  if (clause.kind === 'edge') return [clause.from, clause.to].filter((end) => end !== null);
  if (clause.kind === 'number') return [clause.field.owner];
  return clause.kind === 'fields'
    ? [clause.first.owner, clause.second.owner]
    : [clause.first, clause.second];
}

export class Grew {
  /** What its patterns name. */
  readonly names = new Map<string, Kind>();
  private readonly globals: ((graph: Graph) => boolean)[];
  private readonly search: Step;
  private unnamed = 0;

  constructor(
    readonly text: string,
    blocks = parseWith<Block[]>(parse, text, 'Request'),
  ) {
    if (blocks.flatMap((block) => ('clauses' in block ? block.clauses : [])).length > MOST_PARTS)
      this.refuse(`A request may have ${MOST_PARTS} clauses at most.`, 0);
    this.globals = blocks.flatMap((block) =>
      block.kind === 'global' ? block.globals.map((one) => this.compileGlobal(one)) : [],
    );
    const pattern = this.compile(
      blocks.flatMap((block) => (block.kind === 'pattern' ? block.clauses : [])),
      this.names,
    );
    const filters = blocks.flatMap((block) => {
      if (block.kind !== 'with' && block.kind !== 'without') return [];
      const extend = this.compile(block.clauses, new Map(this.names));
      return (graph: Graph, match: GraphMatch): boolean =>
        extend(graph, match, () => true) === (block.kind === 'with');
    });
    this.search = (graph, match, then) =>
      pattern(graph, match, () => filters.every((holds) => holds(graph, match)) && then());
  }

  /** Calls `found` for each match, until that returns true. The object that it gets is used again. */
  each(graph: Graph, found: (match: GraphMatch) => boolean | void): void {
    const match: GraphMatch = Object.create(null);
    if (this.globals.every((holds) => holds(graph)))
      this.search(graph, match, () => !!found(match));
  }

  private refuse(cause: string, at: number): never {
    throw new QueryError(cause, this.text, at);
  }

  private compileGlobal(global: Global): (graph: Graph) => boolean {
    if ('property' in global)
      return (graph) => hasProperty(graph, global.property) !== global.negated;
    return compileTests(this.text, [global.test], ({ comments }: Graph, key) =>
      getComment(comments, key.replace(/[[\]]/g, '\\$&')),
    );
  }

  /** Adds the names that the clauses bring, and refuses one that is unknown or of the wrong kind. */
  private declare(clauses: readonly Clause[], names: Map<string, Kind>): void {
    const give = ({ name, at }: Named, kind: Kind): void => {
      if ((names.get(name) ?? kind) !== kind)
        this.refuse(
          `“${name}” names ${kind === 'node' ? 'an edge' : 'a node'}, but is used as ${kind === 'node' ? 'a node' : 'an edge'}.`,
          at,
        );
      names.set(name, kind);
    };
    for (const clause of clauses) {
      if (clause.kind === 'edge' && clause.name) {
        if (names.has(clause.name.name))
          this.refuse(`“${clause.name.name}” is given twice.`, clause.name.at);
        if (!clause.from || !clause.to)
          this.refuse('An edge with “*” at one end cannot be named.', clause.at);
        give(clause.name, 'edge');
      }
      if (clause.kind === 'edge' && !clause.from && !clause.to)
        this.refuse('Name at least one end of the edge.', clause.at);
      if (clause.kind === 'node' ? clause.declares : !/^(fields|number|><)$/.test(clause.kind))
        for (const name of namesIn(clause)) give(name, 'node');
    }
    for (const clause of clauses) {
      for (const named of namesIn(clause)) {
        if (!names.has(named.name))
          this.refuse(
            named.name === 'meta'
              ? '“meta” is not supported. Write global { sent_id = "…" }.'
              : `No node or edge is named “${named.name}”.`,
            named.at,
          );
        if (clause.kind === '><') give(named, 'edge');
      }
    }
  }

  /** Each test is made as soon as its names are bound, and a node is reached by an edge where it can be. */
  private compile(clauses: readonly Clause[], names: Map<string, Kind>): Step {
    const bound = new Set(names.keys());
    this.declare(clauses, names);
    const steps: Step[] = [];
    const open = [...clauses];
    const isBound = ({ name }: Named): boolean => bound.has(name);
    const isFull = (clause: Clause): boolean =>
      clause.kind === 'edge' && !!clause.from && !!clause.to;
    while (open.length) {
      const others = [...bound].filter((name) => names.get(name) === 'node');
      const isFree = (match: GraphMatch, node: Vertex): boolean => {
        for (const name of others) if (match[name] === node) return false;
        return true;
      };
      const clause =
        open.find((one) => namesIn(one).every(isBound)) ??
        open.find((one) => isFull(one) && namesIn(one).some(isBound));
      if (clause) {
        open.splice(open.indexOf(clause), 1);
        steps.push(
          clause.kind === 'edge' && isFull(clause)
            ? this.alongEdge(clause, bound, isFree)
            : this.compileTest(clause),
        );
        continue;
      }
      const unbound = [...open.filter(({ kind }) => kind === 'node'), ...open].flatMap(namesIn);
      const { name } = unbound.find((one) => !isBound(one) && names.get(one.name) === 'node')!;
      bound.add(name);
      steps.push(({ nodes }, match, then) =>
        nodes.some((node) => isFree(match, node) && ((match[name] = node), then())),
      );
    }
    return steps.reduceRight<Step>(
      (rest, step) => (graph, match, then) => step(graph, match, () => rest(graph, match, then)),
      (_graph, _match, then) => then(),
    );
  }

  private alongEdge(
    clause: Clause & { kind: 'edge' },
    bound: Set<string>,
    isFree: (match: GraphMatch, node: Vertex) => boolean,
  ): Step {
    const [from, to, name] = [
      clause.from!.name,
      clause.to!.name,
      clause.name?.name ?? `#${this.unnamed++}`,
    ];
    const [hasFrom, hasTo] = [bound.has(from), bound.has(to)];
    const accepts = compileTests(this.text, clause.labels ?? [], featureOf);
    for (const one of [from, to, name]) bound.add(one);
    return ({ edges }, match, then) => {
      const [source, target] = [match[from], match[to]];
      for (const edge of edges) {
        if ((hasFrom && edge.from !== source) || (hasTo && edge.to !== target) || !accepts(edge))
          continue;
        if ((!hasFrom && !isFree(match, edge.from)) || (!hasTo && !isFree(match, edge.to)))
          continue;
        match[from] = edge.from;
        match[to] = edge.to;
        match[name] = edge;
        if (then()) return true;
      }
      return false;
    };
  }

  private compileTest(clause: Clause): Step {
    const holds = this.conditionOf(clause);
    const [first, second = first] = namesIn(clause).map(({ name }) => name);
    return (graph, match, then) =>
      holds(match[first] as Vertex & Edge, match[second] as Vertex & Edge, graph) && then();
  }

  private conditionOf(
    clause: Clause,
  ): (first: Vertex & Edge, second: Vertex & Edge, graph: Graph) => boolean {
    switch (clause.kind) {
      case 'node': {
        const odd = clause.options
          .flat()
          .find(({ feature }) => Object.hasOwn(NOT_FEATURES, feature));
        if (odd)
          this.refuse(
            `A word has no feature “${odd.feature}”. Write ${NOT_FEATURES[odd.feature]}.`,
            clause.node.at,
          );
        const options = clause.options.map((tests) => compileTests(this.text, tests, featureOf));
        return options.length === 1
          ? options[0]
          : (node) => options.some((accepts) => accepts(node));
      }
      case 'edge': {
        const [accepts, end] = [
          compileTests(this.text, clause.labels ?? [], featureOf),
          clause.from ? 'from' : 'to',
        ] as const;
        return (node, _, { edges }) => edges.some((edge) => edge[end] === node && accepts(edge));
      }
      case 'fields':
        return (first, second) => {
          const [a, b] = [
            featureOf(first, clause.first.feature),
            featureOf(second, clause.second.feature),
          ];
          return a !== undefined && b !== undefined && COMPARE[clause.operator](a, b);
        };
      case 'number':
        return (item) =>
          COMPARE[clause.operator](featureOf(item, clause.field.feature) ?? NaN, clause.number);
      case 'delta':
        return (first, second) => COMPARE[clause.operator](second.at - first.at, clause.number);
      case 'length':
        return (first, second) =>
          COMPARE[clause.operator](Math.abs(second.at - first.at), clause.number);
      case '->>':
        return (first, second, graph) => descendantsOf(graph, first).has(second);
      case '><':
        return cross;
      default: {
        const [way, isAdjacent] = [clause.kind[0] === '<' ? 1 : -1, clause.kind.length === 1];
        return (first, second) =>
          isAdjacent ? second.at - first.at === way : (second.at - first.at) * way > 0;
      }
    }
  }
}
