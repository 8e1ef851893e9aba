/** Turning a C4.5 tree into rules. */
import { argmax } from '../softmax';
import { pessimisticErrors, total, type Cases } from './cases';
import type { TreeNode } from './tree';

/** A value is among some, or lies above `above` and at or below `upTo`. */
export type Condition = { attribute: number } & (
  { among: Set<number> } | { above: number; upTo: number }
);

export interface Rule {
  conditions: Condition[];
  label: number;
  /** The training cases that it matches, and those of them that it gets wrong. */
  coverage: number;
  errors: number;
  /** The Laplace ratio (coverage − errors + 1) / (coverage + 2). */
  confidence: number;
  /** Its confidence over the share of its class among all cases. */
  lift: number;
}

/** A missing value meets no condition. */
function meets(condition: Condition, value: number): boolean {
  return 'among' in condition
    ? condition.among.has(value)
    : value > condition.above && value <= condition.upTo;
}

export const matches = ({ conditions }: Rule, values: readonly number[]): boolean =>
  conditions.every((condition) => meets(condition, values[condition.attribute]));

/** The path to each leaf, with one condition for each attribute that it tests. */
function* paths(
  { counts, test, branches }: TreeNode,
  above: Condition[],
): Generator<[Condition[], number]> {
  if (!test) {
    if (total(counts)) yield [above, argmax(counts)];
    return;
  }
  const { attribute } = test;
  const known = above.find((condition) => condition.attribute === attribute);
  for (const [at, branch] of branches.entries()) {
    const range = known && 'above' in known ? known : { above: -Infinity, upTo: Infinity };
    const isOpen = (value: number): boolean => !known || meets(known, value);
    const condition: Condition =
      'groups' in test
        ? { attribute, among: new Set(test.groups[at].filter(isOpen)) }
        : { attribute, ...range, [at ? 'above' : 'upTo']: test.threshold };
    yield* paths(branch, [...above.filter((other) => other !== known), condition]);
  }
}

/** Drops conditions, one by one, as long as the pessimistic error rate does not rise. */
function generalise(cases: Cases, all: Condition[], label: number, prior: number): Rule {
  // The weight of right and wrong cases, by the set of conditions that they fail.
  const tallies = new Map<number, [right: number, wrong: number]>();
  const columns = all.map(({ attribute }) => cases.columns[attribute]);
  for (const row of cases.all.rows) {
    let failed = 0;
    for (let at = 0; at < all.length; at++)
      if (!meets(all[at], columns[at][row])) failed |= 1 << at;
    if (!tallies.has(failed)) tallies.set(failed, [0, 0]);
    tallies.get(failed)![Number(cases.labels[row] !== label)] += cases.all.weights[row];
  }
  const tally = (
    kept: number,
  ): { kept: number; coverage: number; errors: number; rate: number } => {
    let [coverage, errors] = [0, 0];
    for (const [failed, [right, wrong]] of tallies) {
      if (!(failed & kept)) [coverage, errors] = [coverage + right + wrong, errors + wrong];
    }
    return {
      kept,
      coverage,
      errors,
      rate: coverage ? pessimisticErrors(coverage, errors) / coverage : 1,
    };
  };
  let best = tally(2 ** all.length - 1);
  for (let isBetter = true; isBetter;) {
    const { kept, rate } = best;
    for (const bit of all.map((_, at) => 1 << at).filter((one) => kept & one && kept !== one)) {
      const shorter = tally(kept ^ bit);
      if (shorter.rate <= best.rate) best = shorter;
    }
    isBetter = best.kept !== kept && best.rate <= rate;
  }
  const { coverage, errors, kept } = best;
  const confidence = (coverage - errors + 1) / (coverage + 2);
  const conditions = all.filter((_, at) => kept & (1 << at));
  return { conditions, label, coverage, errors, confidence, lift: confidence / prior };
}

/** The most confident first. A rule is left out if more confident ones match all that it gets right. */
export function extractRules(cases: Cases, tree: TreeNode): Rule[] {
  const size = total(tree.counts);
  const rules = Array.from(paths(tree, []), ([conditions, label]) =>
    generalise(cases, conditions, label, tree.counts[label] / size),
  ).sort((a, b) => b.confidence - a.confidence);
  let open = cases.all.rows.map((row) => ({
    label: cases.labels[row],
    values: cases.columns.map((column) => column[row]),
  }));
  return rules.filter((rule) => {
    if (!open.some(({ label, values }) => label === rule.label && matches(rule, values)))
      return false;
    open = open.filter(({ values }) => !matches(rule, values));
    return true;
  });
}
