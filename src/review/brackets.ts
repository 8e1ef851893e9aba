/** PARSEVAL scores of phrase trees, and scores of their function tags and empty categories. */
import { antecedentIn, chainsOf } from '../model/brackets/indices';
import {
  categoryOf,
  hasWords,
  isEmptyCategory,
  isWord,
  nodesOf,
  parseLabel,
  tagOf,
  tokenFinder,
  type Bracket,
} from '../model/brackets/tree';
import { withoutSpace } from '../model/letters';
import type { Sentence } from '../model/sentence';

export const BRACKET_METRICS = [
  'Brackets',
  'UBrackets',
  'Leaves',
  'Functions',
  'Empties',
  'Traces',
] as const;
export type BracketItems = Record<(typeof BRACKET_METRICS)[number], string[]>;

/**
 * What there is to get right in some trees, placed by letters so that the words need not agree.
 * Every phrase with words counts, the root and those with punctuation too.
 */
export function bracketItems(sentences: readonly Sentence[]): BracketItems {
  const items: BracketItems = {
    Brackets: [],
    UBrackets: [],
    Leaves: [],
    Functions: [],
    Empties: [],
    Traces: [],
  };
  let letters = 0;
  for (const sentence of sentences) {
    const root = sentence.brackets?.root;
    const tokenOf = tokenFinder(sentence);
    const spans = new Map<Bracket, string>();
    const visit = (node: Bracket): void => {
      const start = letters;
      if (isWord(node)) letters += withoutSpace(tokenOf(node).form).length;
      node.children?.forEach(visit);
      spans.set(node, `${start} ${letters}`);
    };
    if (!root)
      letters += withoutSpace(
        sentence.tokens.map(({ form, empty }) => (empty ? '' : form)).join(''),
      ).length;
    if (!root) continue;
    visit(root);
    const chains = chainsOf(root);
    for (const node of nodesOf(root)) {
      const [span, { category, tags, index }] = [spans.get(node), parseLabel(node.label)];
      if (isWord(node)) items.Leaves.push(`${span} ${tagOf(node, tokenOf(node))}`);
      else if (isEmptyCategory(node)) {
        items.Empties.push(`${span} ${category}`);
        const antecedent = index !== undefined && antecedentIn(chains.get(index)!, index);
        if (antecedent)
          items.Traces.push(
            `${span} ${category} ${spans.get(antecedent)} ${categoryOf(antecedent.label)}`,
          );
      } else if (hasWords(node) && category) {
        items.Brackets.push(`${span} ${category}`);
        items.UBrackets.push(span!);
        for (const tag of [...tags, node.role ?? []].flat())
          items.Functions.push(`${span} ${category} ${tag}`);
      }
    }
  }
  return items;
}

/** How many items two lists share, counting repeats. */
export function countShared(first: readonly string[], second: readonly string[]): number {
  const left = new Map<string, number>();
  for (const item of first) left.set(item, (left.get(item) ?? 0) + 1);
  return second.filter((item) => left.get(item) && left.set(item, left.get(item)! - 1)).length;
}
