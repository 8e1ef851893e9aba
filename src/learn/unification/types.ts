/** A hierarchy of types, in which two types have at most one greatest common subtype. */

export class Type {
  /** Itself and all above it. */
  readonly ancestors: ReadonlySet<Type>;
  /** By the other type's id, their greatest common subtype. */
  readonly meets: (Type | undefined)[] = [];

  constructor(
    readonly id: number,
    readonly name: string,
    parents: readonly Type[],
  ) {
    this.ancestors = new Set([this, ...parents.flatMap(({ ancestors }) => [...ancestors])]);
  }

  isA(other: Type): boolean {
    return this.meets[other.id] === this;
  }
}

export class Hierarchy {
  readonly types = new Map<string, Type>();
  /** For each feature, the type that introduces it and the type of its value. */
  readonly features = new Map<string, { owner: Type; value: Type }>();
  readonly top = this.add('top', []);
  readonly text = this.add('text', [this.top]);
  readonly list = this.add('list', [this.top]);
  readonly nil = this.add('nil', [this.list]);
  readonly cons = this.add('cons', [this.list]);

  constructor() {
    this.features.set('FIRST', { owner: this.cons, value: this.top });
    this.features.set('REST', { owner: this.cons, value: this.list });
  }

  add(name: string, parents: readonly Type[]): Type {
    const type = new Type(this.types.size, name, parents);
    this.types.set(name, type);
    return type;
  }

  /** Works out the meets. Returns two types that have several greatest common subtypes, if any do. */
  close(): [Type, Type] | undefined {
    const all = [...this.types.values()];
    for (const first of all) {
      const below = all.filter(({ ancestors }) => ancestors.has(first));
      for (const second of all) {
        // A type comes after its parents, so only the first can be the greatest.
        const common = below.filter(({ ancestors }) => ancestors.has(second));
        if (!common.every(({ ancestors }) => ancestors.has(common[0]))) return [first, second];
        first.meets[second.id] = common[0];
      }
    }
    return undefined;
  }
}
