/** The user's dictionary, as the engines obey it. */
import { EMPTY_HASH, mix } from '../../learn/hash';
import type { DictionaryEntry } from '../../model/corpus';
import type { Resources } from '../engine';
import { spell } from '../spelling';
import { Gap, type Line } from './line';
import { tokenize } from './tokenizer';

interface Index {
  /** By the hash of the word: its tag, and the lengths of the parts that it is split into. */
  entries: Map<number, { tag: string; parts: number[] }>;
  beginnings: Set<number>;
}

const indexes = new WeakMap<readonly DictionaryEntry[], Index>();

function indexOf({ dictionary, lexicon }: Resources): Index {
  if (!indexes.has(dictionary)) {
    const index: Index = { entries: new Map(), beginnings: new Set() };
    for (const { word, tag } of dictionary) {
      const parts = word.split('|').map((part) => spell(part, lexicon).codes);
      const hash = parts
        .flat()
        .reduce((before, code) => (index.beginnings.add(before), mix(before, code)), EMPTY_HASH);
      index.entries.set(hash, {
        tag: parts.length > 1 ? '' : tag,
        parts: parts.map((part) => part.length),
      });
    }
    indexes.set(dictionary, index);
  }
  return indexes.get(dictionary)!;
}

export function dictionaryTag(resources: Resources, form: string): string | undefined {
  if (!resources.dictionary.length) return undefined;
  return indexOf(resources).entries.get(spell(form, resources.lexicon).hash)?.tag;
}

/**
 * Fixes the gaps of the longest entry at each place, from left to right. An entry is not found
 * inside a Latin word or a number, nor where it would go against a gap that is `settled`.
 */
export function obeyDictionary(
  resources: Resources,
  line: Line,
  gaps: Uint8Array,
  settled: Uint8Array,
): void {
  if (!resources.dictionary.length) return;
  const { entries, beginnings } = indexOf(resources);
  const spelled = tokenize(line);
  for (let from = 0; from < line.length; from++) {
    let found: Gap[] | undefined;
    for (let to = from, hash = EMPTY_HASH; to < line.length && beginnings.has(hash); to++) {
      const parts = entries.get((hash = mix(hash, line.codes[to])))?.parts;
      if (!parts || to === from || spelled[from] === Gap.Joined || spelled[to + 1] === Gap.Joined)
        continue;
      const wanted = [
        Gap.Cut,
        ...parts.flatMap((size) => Array<Gap>(size).fill(Gap.Joined).with(-1, Gap.Cut)),
      ];
      if (wanted.every((gap, at) => settled[from + at] === Gap.Open || settled[from + at] === gap))
        found = wanted;
    }
    if (!found) continue;
    gaps.set(found, from);
    from += found.length - 2;
  }
}
