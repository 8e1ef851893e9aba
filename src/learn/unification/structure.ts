/** Typed feature structures, and their unification. */
import type { Hierarchy, Type } from './types';

export class Structure {
  /** Once unified with another, it stands for that one. */
  forward?: Structure = undefined;

  constructor(
    public type: Type,
    /** The content of a text. */
    public text: string | undefined = undefined,
    readonly features: string[] = [],
    readonly values: Structure[] = [],
  ) {}

  get now(): Structure {
    let node = this.forward;
    while (node?.forward) node = node.forward;
    return node ?? this;
  }

  at(...path: string[]): Structure | undefined {
    let node: Structure | undefined = this.now;
    for (const feature of path) node = node?.values[node.features.indexOf(feature)]?.now;
    return node;
  }

  /** The items of a list, as far as it is known. */
  get items(): Structure[] {
    const items: Structure[] = [];
    for (let rest: Structure | undefined = this.now; rest?.at('FIRST'); rest = rest.at('REST'))
      items.push(rest.at('FIRST')!);
    return items;
  }
}

export function listOf(
  { cons, nil }: Hierarchy,
  items: readonly Structure[],
  rest = new Structure(nil),
): Structure {
  return items.reduceRight(
    (tail, item) => new Structure(cons, undefined, ['FIRST', 'REST'], [item, tail]),
    rest,
  );
}

/** Two values that do not unify, and the features that lead to them. */
export interface Clash {
  path: string[];
  first: Structure;
  second: Structure;
}

/** Unifies in place, and keeps what it takes to go back. */
export class Unifier {
  private readonly trail: [node: Structure, type: Type, text: string | undefined, size: number][] =
    [];

  /** After a clash the two are partly merged, until `undo`. */
  unify(left: Structure, right: Structure): Clash | undefined {
    const [first, second] = [left.now, right.now];
    if (first === second) return undefined;
    const type = first.type.meets[second.type.id];
    const text = first.text ?? second.text;
    if (!type || text !== (second.text ?? text)) return { path: [], first, second };
    for (const node of [first, second])
      this.trail.push([node, node.type, node.text, node.features.length]);
    second.forward = first;
    first.type = type;
    first.text = text;
    for (let at = 0; at < second.features.length; at++) {
      // In a cycle, `first` may meanwhile have been merged into another.
      const [target, feature] = [first.now, second.features[at]];
      const place = target.features.indexOf(feature);
      if (place < 0) {
        target.features.push(feature);
        target.values.push(second.values[at]);
        continue;
      }
      const clash = this.unify(target.values[place], second.values[at]);
      if (clash) return { ...clash, path: [feature, ...clash.path] };
    }
    return undefined;
  }

  /** Keeps what has been unified so far. */
  commit(): void {
    this.trail.length = 0;
  }

  /** Goes back to the last commit. */
  undo(): void {
    for (const [node, type, text, size] of this.trail.splice(0).reverse()) {
      [node.type, node.text, node.forward] = [type, text, undefined];
      node.features.length = node.values.length = size;
    }
  }
}

/** Some structures, frozen so that copies with the same sharing are quick to make. */
export class Mould {
  private readonly nodes: Structure[];
  private readonly arcs: number[][];
  private readonly roots: number[];

  constructor(roots: readonly Structure[]) {
    const places = new Map<Structure, number>();
    const placeOf = ({ now }: Structure): number =>
      places.get(now) ?? places.set(now, places.size).size - 1;
    this.roots = roots.map(placeOf);
    this.arcs = [];
    for (const { values } of places.keys()) this.arcs.push(values.map(placeOf));
    this.nodes = Array.from(
      places.keys(),
      ({ type, text, features }) => new Structure(type, text, [...features]),
    );
  }

  cast(): Structure[] {
    const copies = this.nodes.map(
      ({ type, text, features }) => new Structure(type, text, features.slice()),
    );
    this.arcs.forEach((targets, at) => {
      for (const target of targets) copies[at].values.push(copies[target]);
    });
    return this.roots.map((at) => copies[at]);
  }
}
