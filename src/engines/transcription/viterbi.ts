/** The decoders of T'sou et al. (2000): characters by their n-grams, and codes by their characters. */
import type { Trigrams } from '../../learn/trigrams';
import type { Candidate } from './candidates';
import { EDGE } from './model';

export interface Path {
  score: number;
  /** The part of the score that the codes give. */
  emission: number;
  candidate?: Candidate;
  endsWord?: boolean;
  back?: Path;
}

/** So many of a code's characters are tried, besides those that were seen with it. */
const UNSEEN = 2;

export function stepsOf<Step extends { back?: Step }>(last: Step): Step[] {
  const steps: Step[] = [];
  for (let step = last; step.back; step = step.back) steps.push(step);
  return steps.reverse();
}

/** The `count` best paths. Without a weight for trigrams, a state is one character. */
export function viterbi(
  lattice: readonly Candidate[][],
  [general, domain]: readonly Trigrams[],
  weights: readonly number[],
  count: number,
): Path[] {
  const symbolOf = (path?: Path): number => path?.candidate?.symbol ?? EDGE;
  const best = (paths: Path[]): Path[] => paths.sort((a, b) => b.score - a.score).slice(0, count);
  let states: Path[][] = [[{ score: 0, emission: 0 }]];
  for (const all of [...lattice, [undefined]]) {
    const candidates = all.filter((one, at) => one?.count || at < UNSEEN);
    const next = new Map<string, Path[]>();
    for (const paths of states) {
      const [a, b] = [weights[2] ? symbolOf(paths[0].back) : 0, symbolOf(paths[0])];
      const [history, own] = [general.after(a, b), domain.after(a, b)];
      for (const candidate of candidates) {
        const { symbol = EDGE, base = 1, emission = 0, text = '' } = candidate ?? {};
        const chance = domain.adapt(
          own,
          symbol,
          general.interpolated(history, symbol, weights, base),
        );
        const key = weights[2] && candidate ? text + b : text;
        const arrivals = next.get(key) ?? next.set(key, []).get(key)!;
        for (const back of paths)
          arrivals.push({
            score: back.score + Math.log(chance) + emission,
            emission: back.emission + emission,
            candidate,
            back,
          });
      }
    }
    states = Array.from(next.values(), best);
  }
  return states[0].map((end) => ({ ...end.back!, score: end.score }));
}
