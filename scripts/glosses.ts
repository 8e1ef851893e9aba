/** What the English glosses of CC-CEDICT tell about a Chinese word. */
import { readFileSync } from 'node:fs';
import type { Gloss } from '../src/engines/lexicon';

type Entry = [traditional: string, simplified: string, pinyin: string, glosses: string | string[]];

/** Tried in this order on a name's glosses. The first to match gives its class, from 1. */
const NAME_CLASSES = [
  /^surname/,
  /\b(dynasty|reign|ethnic|language|festival|book|novel)\b/i,
  /\(c?\.? ?-?\d{3,4}( BC)?-|\(name\)|\b(writer|poet|politician|emperor|actor|actress|singer|general|president|god)\b/i,
  /\b(university|company|corporation|party|club|team|association|agency|ministry|army|bank|organization|newspaper|committee|council|brand)\b/i,
  /\b(county|city|district|province|town|township|capital|river|lake|island|islands|mountains?|mt|state|country|sea|region|prefecture|area|temple|airport)\b/i,
];

/** One bit each: a verb, a counted noun, an adjective, an adverb, anything else. */
const WORD_CLASSES = [
  /^to /,
  /^CL:|(tion|ment|ness|ity|ism|er|or)$/,
  /^\w+(ful|ous|ive|al|ic|ed|ble|ent|ant|[^l]y|less|ish)$/,
  /^\w+ly$/,
];
const TOPICS = 511;

export function readGlosses(file: URL): Map<string, Gloss> {
  const { all } = JSON.parse(
    readFileSync(file, 'utf8').replace(/^export default |;?\s*$/g, ''),
  ) as { all: Entry[] };
  const senses = new Map<string, { common: string[]; proper: string[] }>();
  for (const [, word, pinyin, glosses] of all) {
    const known = senses.get(word) ?? { common: [], proper: [] };
    senses.set(word, known);
    known[/^[A-Z]/.test(pinyin) && /^\p{sc=Han}/u.test(word) ? 'proper' : 'common'].push(
      ...[glosses].flat().flatMap((gloss) => gloss.split('; ')),
    );
  }
  const bare = (gloss: string): string => gloss.replace(/\(.*?\)/g, '').trim();
  /** The head word of the first gloss: the verb, or the last word before a qualification. */
  const topicOf = ({ common, proper }: { common: string[]; proper: string[] }): string => {
    const gloss = bare(common[0] ?? proper[0] ?? '').toLowerCase();
    return (
      /^to \w+/.exec(gloss)?.[0] ?? /[a-z]+(?=\s*(,| in | of | for |$))/.exec(gloss)?.[0] ?? ''
    );
  };
  const counts = new Map<string, number>();
  for (const topic of Array.from(senses.values(), topicOf))
    counts.set(topic, (counts.get(topic) ?? 0) + 1);
  counts.delete('');
  const ranks = new Map(
    [...counts]
      .sort((a, b) => b[1] - a[1])
      .slice(0, TOPICS)
      .map(([topic], rank) => [topic, rank + 1]),
  );

  return new Map(
    Array.from(senses, ([word, { common, proper }]) => {
      const kindOf = (gloss: string): number =>
        WORD_CLASSES.findIndex((pattern) => pattern.test(bare(gloss)));
      const classes = common.reduce(
        (bits, gloss) => bits | (1 << (kindOf(gloss) < 0 ? 4 : kindOf(gloss))),
        proper.length ? 32 : 0,
      );
      const name = proper.length
        ? NAME_CLASSES.findIndex((pattern) => pattern.test(proper.join('; '))) + 1 || 6
        : 0;
      return [word, { classes, name, topic: ranks.get(topicOf({ common, proper })) ?? 0 }];
    }),
  );
}
