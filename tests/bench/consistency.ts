import { seededRandom } from '../../src/learn/random';
import { pathUp } from '../../src/model/tree';
import { suspectsIn } from '../../src/review/consistency';
import { read, row, timed } from './common';

const pick = (items, random) => items[Math.floor(random() * items.length)];

/** A wrong relation is one that the two tags have elsewhere, as often as they have it. A wrong head is the grandparent or a sister. */
function planted(seed) {
  const [sentences, random] = [read('gsd/train.conllu'), seededRandom(seed)];
  const kindOf = (tokens, word) =>
    `${word.upos} ${tokens[word.head - 1]?.upos} ${word.head < word.id}`;
  const relations = new Map();
  for (const { tokens } of sentences)
    for (const word of tokens)
      (
        relations.get(kindOf(tokens, word)) ??
        relations.set(kindOf(tokens, word), []).get(kindOf(tokens, word))
      ).push(word.deprel);
  const places = new Set();
  const total = sentences.reduce((sum, { tokens }) => sum + tokens.length, 0);
  while (places.size < total / 100) {
    const at = Math.floor(random() * sentences.length);
    const { tokens } = sentences[at];
    const word = pick(tokens, random);
    if (!word.head || places.has(`${at} ${word.id}`)) continue;
    const [field, options] =
      places.size % 2
        ? ['deprel', relations.get(kindOf(tokens, word)).filter((deprel) => deprel !== word.deprel)]
        : [
            'head',
            tokens
              .filter(
                (other) =>
                  (other.head === word.head || other.id === tokens[word.head - 1].head) &&
                  other.upos !== 'PUNCT' &&
                  !pathUp(sentences[at], other.id).includes(word),
              )
              .map(({ id }) => id),
          ];
    if (!options.length) continue;
    word[field] = pick(options, random);
    places.add(`${at} ${word.id}`);
  }
  return { sentences, places };
}

row('seed', 'planted', 'among the top 100', 'among the top 500', 's');
for (const seed of [1, 2, 3]) {
  const { sentences, places } = planted(seed);
  const [suspects, seconds] = timed(() => suspectsIn(sentences));
  const found = (count) =>
    `${suspects.slice(0, count).filter(({ sentence, tokens, kind }) => /head|relation/.test(kind) && places.has(`${sentence} ${tokens[0]}`)).length}`;
  row(`${seed}`, `${places.size}`, found(100), found(500), seconds);
}
