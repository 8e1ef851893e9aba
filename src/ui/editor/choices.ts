/** Filtering labels as the user types. */
import type { Option } from '../../engines/engine';
import type { Choice } from './editor.svelte';

/** Labels of one kind to choose from. */
export interface LabelSet {
  /** Such as “relation”. */
  noun: string;
  labels: readonly string[];
  options?: readonly Option<string | number>[];
  /** The present value, which the user is unlikely to be typing. */
  current?: string;
  pick(label: string): unknown;
}

const MOST_CHOICES = 60;

function isSubsequence(query: string, label: string): boolean {
  let from = 0;
  return Array.from(query).every((char) => (from = label.indexOf(char, from) + 1) > 0);
}

/** Lower is better, and -1 is no match. Case tells relations from tags, but need not be kept. */
function fit(query: string, label: string): number {
  const [lowQuery, lowLabel] = [query.toLowerCase(), label.toLowerCase()];
  return [
    label === query,
    label.startsWith(query),
    lowLabel === lowQuery,
    lowLabel.startsWith(lowQuery),
    lowLabel[0] === lowQuery[0] && isSubsequence(lowQuery, lowLabel),
    lowLabel.includes(lowQuery),
  ].indexOf(true);
}

/** The labels that fit, the likeliest first, and then the offer to make the text a new one. */
export function labelChoices(sets: readonly LabelSet[], typed: string): Choice[] {
  const query = typed.trim();
  const ranked = sets
    .flatMap(({ noun, labels, options = [], current, pick }) => {
      const chances = new Map(
        options.map(({ value, probability }) => [String(value), probability]),
      );
      return Array.from(new Set([...chances.keys(), ...labels]), (label) => ({
        fit: label ? fit(query, label) : -1,
        weight: label === current && query ? -1 : (chances.get(label) ?? 0),
        choice: {
          label,
          note: sets.length > 1 ? noun : undefined,
          probability: chances.get(label),
          pick: () => pick(label),
        },
      }));
    })
    .filter(({ fit }) => fit >= 0)
    .sort((a, b) => a.fit - b.fit || b.weight - a.weight);
  const isNew = query && !/\s/.test(query) && ranked[0]?.fit !== 0;
  const offers = isNew
    ? sets.map(({ noun, pick }) => ({ label: query, note: `new ${noun}`, pick: () => pick(query) }))
    : [];
  return [...ranked.slice(0, MOST_CHOICES).map(({ choice }) => choice), ...offers];
}
