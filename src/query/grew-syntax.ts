/** What the parser of grew.peggy makes. `at` is an offset in the text, for messages. */
import type { Named } from './tregex-syntax';

export type Value =
  { text: string } | { source: string; flags: string; isPosix?: boolean; at: number };

/** With neither `absent` nor `values`, the feature must be there. */
export interface Test {
  feature: string;
  absent?: boolean;
  values?: Value[];
  negated?: boolean;
}

export interface Field {
  owner: Named;
  feature: string;
}

export type Comparison = '<=' | '>=' | '<>' | '=' | '<' | '>';

export type Clause =
  | { kind: 'node'; node: Named; options: Test[][]; declares?: boolean }
  | {
      kind: 'edge';
      name: Named | null;
      from: Named | null;
      to: Named | null;
      labels: Test[] | null;
      at: number;
    }
  | { kind: '->>' | '><' | '<<' | '>>' | '<' | '>'; first: Named; second: Named }
  | { kind: 'delta' | 'length'; first: Named; second: Named; operator: Comparison; number: number }
  | { kind: 'fields'; first: Field; second: Field; operator: Comparison }
  | { kind: 'number'; field: Field; operator: Comparison; number: number };

export type Global =
  { property: 'tree' | 'projective' | 'cyclic' | 'forest'; negated: boolean } | { test: Test };

export type Block =
  | { kind: 'global'; globals: Global[] }
  | { kind: 'pattern' | 'with' | 'without'; clauses: Clause[] };

export type Command =
  | { op: 'add_edge'; from: Named; to: Named; label?: string; edge?: Named }
  | { op: 'del_edge'; from?: Named; to?: Named; label?: string; edge?: Named }
  | { op: 'set'; field: Field; parts: (Field | string)[] }
  | { op: 'del_node'; node: Named }
  | { op: 'add_node'; added: Named; side: ':<' | ':>'; node: Named }
  | { op: 'shift' | 'shift_in' | 'shift_out'; from: Named; to: Named; labels: Test[] | null };

export type RuleSyntax =
  { name: string; blocks: Block[]; commands: Command[] } | { passes: string[][]; at: number };
