/** Tsurgeon-style operations on the nodes that a Tregex pattern has named. */
import { changeLabel, nodesOf, NONE, parseLabel } from '../model/brackets/tree';
import { refuse } from '../model/errors';
import { newNode, rootOf, splice, type Node } from './nodes';
import { parseWith, QueryError, regexAt } from './syntax';
import type { Bindings } from './tregex';
import type { Named, OperationSyntax, TreeSyntax } from './tregex-syntax';
import { parse } from './tregex.generated';

/** Where `adjoinF` puts the node. */
const FOOT = '@';

/** In a new label, the label of a named node. */
const BORROWED = /=\{(\w+)\}/g;

const copyOf = (node: Node): Node => newNode(node.label, node.children.map(copyOf), node);

function detach(node: Node): void {
  const parent = node.parent ?? refuse('The root cannot be taken out of its tree.');
  splice(parent, parent.children.indexOf(node), 1);
}

/** A tree whose root may change. */
export interface Patient {
  root: Node;
}

/** Puts what `make` returns in the place of a node, which `make` may take in. */
export function replace(tree: Patient, node: Node, make: () => Node[]): void {
  const { parent } = node;
  const at = parent?.children.indexOf(node);
  const nodes = make();
  if (parent) return splice(parent, at!, 1, ...nodes);
  if (nodes.length !== 1) refuse('The tree needs one root.');
  [tree.root] = nodes;
  tree.root.parent = undefined;
}

function put(node: Node, place: string, beside: Node): void {
  if (place[0] === '$') {
    const parent = beside.parent ?? refuse('The root can have no sister.');
    return splice(parent, parent.children.indexOf(beside) + Number(place === '$-'), 0, node);
  }
  const number = Number(place.slice(1));
  splice(
    beside,
    number > 0 ? number - 1 : number ? Math.max(0, beside.children.length + 1 + number) : 0,
    0,
    node,
  );
}

export class Tsurgeon {
  private readonly operations: OperationSyntax[];
  private readonly patterns = new Map<OperationSyntax, RegExp>();

  /** `names` are those that the pattern gives. A node of a new tree is named as in `(NP=new …)`. */
  constructor(text: string, names: ReadonlySet<string>) {
    this.operations = parseWith(parse, text, 'Operations');
    const known = new Set(names);
    for (const operation of this.operations) {
      const borrowed: Named[] = [];
      if (operation.op === 'relabel') {
        const { label, source, at } = operation;
        if (label.includes('%{'))
          throw new QueryError(
            'Variable groups in regular expressions are not supported.',
            text,
            at,
          );
        if (source) this.patterns.set(operation, regexAt(source, 'g', text, at));
        for (const [, name] of label.matchAll(BORROWED)) borrowed.push({ name, at });
      }
      for (const value of [...Object.values(operation).flat(), ...borrowed] as unknown[]) {
        const { name, at } = value as Named;
        if (name && !known.has(name))
          throw new QueryError(`The pattern names no node “${name}”.`, text, at);
      }
      for (const [, name] of JSON.stringify(operation).matchAll(/"label":"[^"]*=([A-Za-z_]\w*)"/g))
        known.add(name);
    }
  }

  /** An operation on a node that an optional part of the pattern did not find is passed over. */
  apply(tree: Patient, bindings: Bindings): void {
    const named = { ...bindings };
    const make = (text: string, children: Node[]): Node => {
      const [, label = text, name] = /^(.+)=([A-Za-z_]\w*)$/.exec(text) ?? [];
      const node = newNode(label, children);
      return name ? (named[name] = node) : node;
    };
    const build = (what: TreeSyntax | Named, foot?: Node): Node => {
      if ('name' in what) return copyOf(named[what.name]!);
      return foot && what.label === FOOT
        ? foot
        : make(
            what.label,
            what.children.map((child) => build(child, foot)),
          );
    };
    for (const operation of this.operations) {
      const isMissing = (value: unknown): boolean =>
        !!(value as Named).name && !named[(value as Named).name];
      if ('nodes' in operation)
        operateOnAll(
          operation.op,
          operation.nodes.flatMap(({ name }) => named[name] ?? []),
        );
      if ('nodes' in operation || Object.values(operation).some(isMissing)) continue;
      const node = named[operation.node.name]!;
      if (operation.op === 'relabel') {
        const pattern = this.patterns.get(operation);
        const label = pattern ? node.label.replace(pattern, operation.label) : operation.label;
        node.label =
          label.replace(BORROWED, (_, name) => named[name]?.label ?? '') ||
          refuse(`Relabelling “${node.label}” leaves no label.`);
      } else if (operation.op === 'tag' || operation.op === 'untag') {
        const tags = parseLabel(node.label).tags.filter((tag) => tag !== operation.label);
        changeLabel(node, { tags: operation.op === 'tag' ? [...tags, operation.label] : tags });
      } else if (operation.op === 'excise')
        replace(tree, node, () => [...named[operation.bottom.name]!.children]);
      else if (operation.op === 'createSubtree') {
        const sisters = node.parent?.children ?? [node];
        const [from, to] = [node, named[operation.last.name]!]
          .map((one) => sisters.indexOf(one))
          .sort((a, b) => a - b);
        if (from < 0) refuse('createSubtree needs two sisters.');
        const run = sisters.slice(from, to + 1);
        run.slice(1).forEach(detach);
        replace(tree, run[0], () => [make(operation.label, run)]);
      } else if ('place' in operation) {
        const { what, op } = operation;
        const moved = op === 'move' && 'name' in what ? named[what.name]! : build(what);
        if (nodesOf(moved).includes(node)) refuse('A node cannot move into itself.');
        if (moved.parent) detach(moved);
        put(moved, operation.place, node);
      } else if ('what' in operation) replace(tree, node, () => [build(operation.what, node)]);
    }
  }
}

function operateOnAll(op: 'delete' | 'prune' | 'coindex', nodes: Node[]): void {
  if (op !== 'coindex') {
    for (let node of nodes) {
      while (op === 'prune' && node.parent?.children.length === 1) node = node.parent;
      detach(node);
    }
    return;
  }
  const bearers = nodes.map((node) => (node.label === NONE ? node.children[0] : node));
  const used = nodes.length
    ? nodesOf(rootOf(nodes[0])).map((node) =>
        node.token ? 0 : (parseLabel(node.label).index ?? 0),
      )
    : [];
  const index =
    bearers.map(({ label }) => parseLabel(label).index).find(Boolean) ?? Math.max(0, ...used) + 1;
  for (const node of bearers) changeLabel(node, { index });
}
