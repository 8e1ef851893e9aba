import { wordsOf, type Sentence } from '../../model/sentence';
import { disputesIn } from './disputes';
import type { Suspect } from './suspect';
import { variationsIn } from './variation';

/** Finds a place where the same word has the tag or the relation that is suggested. */
function exampleFinder(sentences: readonly Sentence[]): (suspect: Suspect) => Suspect['other'] {
  const places = new Map<string, NonNullable<Suspect['other']>[]>();
  sentences.forEach((sentence, at) => {
    for (const { id, form, upos, xpos, deprel } of wordsOf(sentence)) {
      for (const label of [
        sentence.status.tags === 'confirmed' && (upos || xpos),
        sentence.status.dependencies === 'confirmed' && deprel,
      ]) {
        const known = places.get(`${form} ${label}`) ?? [];
        if (label && known.length < 2)
          places.set(`${form} ${label}`, [...known, { sentence: at, tokens: [id] }]);
      }
    }
  });
  return ({ sentence, tokens, suggested }) => {
    const { form } = sentences[sentence].tokens.find(({ id }) => id === tokens[0])!;
    return places
      .get(`${form} ${suggested.split(' ')[0]}`)
      ?.find((place) => place.sentence !== sentence);
  };
}

/** The likeliest first, and one for each word and layer. Where both methods suggest the same, their scores add up. */
export function suspectsIn(
  sentences: readonly Sentence[],
  onProgress?: (share: number) => void,
): Suspect[] {
  const best = (suspects: Suspect[], keyOf: (suspect: Suspect) => string): Map<string, Suspect> =>
    new Map(suspects.sort((a, b) => a.score - b.score).map((suspect) => [keyOf(suspect), suspect]));
  const placeOf = ({ sentence, tokens, kind }: Suspect): string =>
    `${sentence} ${tokens[0]} ${kind === 'head' ? 'relation' : kind}`;
  const claimOf = (suspect: Suspect): string => `${placeOf(suspect)} ${suspect.suggested}`;
  const claims = best(variationsIn(sentences), claimOf);
  for (const dispute of disputesIn(sentences, onProgress)) {
    const { score = 0, reasons = [], other } = claims.get(claimOf(dispute)) ?? {};
    claims.set(claimOf(dispute), {
      ...dispute,
      other,
      score: dispute.score + score / 2,
      reasons: [...reasons, ...dispute.reasons],
    });
  }
  const exampleFor = exampleFinder(sentences);
  return [...best([...claims.values()], placeOf).values()]
    .sort((a, b) => b.score - a.score)
    .map((suspect) => ({ ...suspect, other: suspect.other ?? exampleFor(suspect) }));
}
