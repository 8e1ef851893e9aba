import { mix } from '../learn/hash';
import type { Bag } from '../learn/network/embeddings';
import type { Random } from '../learn/random';
import { glossClass, nameClass, tagClass, topicClass, type Lexicon } from './lexicon';
import { affix, type Spelling } from './spelling';

/** The chance that each part of a word is hidden in training, so that a network can do without it. */
const HIDDEN = { word: 0.25, rareWord: 0.7, affix: 0.35, listed: 0.2 };

/** What a network sees of a word that has been confirmed `count` times. `random` hides parts of it. */
export function wordBag(spelling: Spelling, count: number, lexicon: Lexicon, random?: Random): Bag {
  const { hash, codes, shape } = spelling;
  const bag: Bag = [];
  const add = (key: number, hidden: number, weight = 1): void => {
    if (!random || random() >= hidden) bag.push({ key, weight });
  };
  const isIdeographic = codes[0] > 0x2000;
  const value = lexicon.words.get(hash);
  add(hash, HIDDEN.word + HIDDEN.rareWord / (1 + count / 2));
  add(mix(1, affix(spelling, isIdeographic ? 1 : 3)), HIDDEN.affix);
  add(mix(2, affix(spelling, isIdeographic ? -1 : -3)), HIDDEN.affix);
  add(mix(tagClass(value) || 100 + shape, Math.min(3, codes.length)), HIDDEN.listed);
  if (!isIdeographic) add(mix(5, affix(spelling, -2)), HIDDEN.affix);
  if (glossClass(value)) add(mix(6, glossClass(value) * 8 + nameClass(value)), HIDDEN.listed);
  if (topicClass(value)) add(mix(7, topicClass(value)), HIDDEN.affix);
  if (isIdeographic && codes.length <= 6)
    for (const code of codes.slice(1, -1)) add(mix(8, code), HIDDEN.affix, 0.5);
  return bag;
}
