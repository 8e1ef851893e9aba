/** What the parser of tregex.peggy makes. `at` is an offset in the text, for messages. */

export type LabelSyntax =
  | { any: true }
  | { text: string }
  | { source: string; flags: string; at: number }
  | { list: string; at: number };

export type NodeSyntax = { at: number; relations?: RelationSyntax } & (
  { same: string } | { labels: LabelSyntax[]; negated: boolean; basic: boolean; name?: string }
);

export type RelationSyntax =
  | { all: RelationSyntax[] }
  | { any: RelationSyntax[] }
  | { not: RelationSyntax }
  | { optional: RelationSyntax }
  | { operator: string; through?: NodeSyntax; node: NodeSyntax; at: number };

export interface Named {
  name: string;
  at: number;
}

export interface TreeSyntax {
  label: string;
  children: TreeSyntax[];
}

export type OperationSyntax =
  /** With `source`, the label replaces what that expression finds. */
  | { op: 'relabel'; node: Named; label: string; source?: string; at: number }
  | { op: 'tag' | 'untag'; node: Named; label: string }
  | { op: 'delete' | 'prune' | 'coindex'; nodes: Named[] }
  | { op: 'excise'; node: Named; bottom: Named }
  | { op: 'insert' | 'move'; what: TreeSyntax | Named; place: string; node: Named }
  | { op: 'replace' | 'adjoinF'; node: Named; what: TreeSyntax | Named }
  | { op: 'createSubtree'; label: string; node: Named; last: Named };
