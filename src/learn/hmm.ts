import { hashText } from './hash';
import { Trigrams, type TrigramsState } from './trigrams';

export interface HmmState {
  transitions: TrigramsState;
  emissions: [state: string, words: [string, number][]][];
}

const EDGE = 1;
/** The least number of words that a state is taken not to have seen. */
const FEWEST_WORDS = 100;
/** So many pairs of states are kept at each step. */
const WIDTH = 400;

/** A trigram hidden Markov model in which a state emits a bag of words. */
export class Hmm {
  private readonly transitions: Trigrams;
  private readonly emissions: Map<string, Map<string, number>>;

  constructor(state?: HmmState) {
    this.transitions = new Trigrams(state?.transitions);
    this.emissions = new Map(state?.emissions.map(([name, words]) => [name, new Map(words)]));
  }

  learn(bags: readonly (readonly string[])[], states: readonly string[]): void {
    this.transitions.addAll(states.map(hashText), EDGE);
    states.forEach((state, at) => {
      const own = this.emissions.get(state) ?? this.emissions.set(state, new Map()).get(state)!;
      for (const word of bags[at]) own.set(word, (own.get(word) ?? 0) + 1);
    });
  }

  /** Good-Turing: the words that a state has not seen share as much as those that it saw once. */
  emitter(state: string): (word: string) => number {
    const vocabulary = new Set([...this.emissions.values()].flatMap((own) => [...own.keys()])).size;
    const own = this.emissions.get(state) ?? new Map<string, number>();
    const counts = [...own.values()];
    const total = counts.reduce((sum, count) => sum + count, 0);
    // In a few documents nearly every word comes once, and a seen word must still beat an unseen one.
    const unseen = Math.min(
      0.5,
      (counts.filter((count) => count === 1).length + 0.5) / (total + 1),
    );
    return (word) =>
      own.has(word)
        ? ((1 - unseen) * own.get(word)!) / total
        : unseen / (Math.max(vocabulary, FEWEST_WORDS + own.size) - own.size);
  }

  /** Returns the function that finds the best states. `given` has those that a step may take, where they are fixed. */
  decoder(): (
    bags: readonly (readonly string[])[],
    given?: readonly (readonly string[] | undefined)[],
  ) => string[] {
    const known = [...this.emissions.keys()];
    const emitters = new Map(known.map((state) => [state, this.emitter(state)]));
    const symbols = [...known.map(hashText), EDGE];
    const chances = new Map<string, number[]>();
    interface Step {
      state: string;
      score: number;
      back?: Step;
    }
    const symbolOf = (step?: Step): number => (step?.back ? hashText(step.state) : EDGE);
    const after = (step: Step): number[] => {
      const key = `${step.back?.state}\n${step.state}`;
      if (!chances.has(key))
        chances.set(
          key,
          this.transitions
            .backedOff(this.transitions.after(symbolOf(step.back), symbolOf(step)), symbols)
            .map(Math.log),
        );
      return chances.get(key)!;
    };
    return (bags, given = []) => {
      let steps: Step[] = [{ state: '\n', score: 0 }];
      bags.forEach((bag, at) => {
        const next = new Map<string, Step>();
        for (const state of given[at] ?? (known.length ? known : [''])) {
          const [emit, place] = [emitters.get(state), known.indexOf(state)];
          const emitted = bag.reduce((sum, word) => sum + Math.log(emit?.(word) ?? 1e-4), 0);
          for (const back of steps) {
            const [key, score] = [
              `${back.state}\n${state}`,
              back.score + emitted + (after(back)[place] ?? -5),
            ];
            if (score > (next.get(key)?.score ?? -Infinity)) next.set(key, { state, score, back });
          }
        }
        steps = [...next.values()].sort((a, b) => b.score - a.score).slice(0, WIDTH);
      });
      const ending = (step: Step): number => step.score + after(step).at(-1)!;
      const states: string[] = [];
      for (let step = steps.sort((a, b) => ending(b) - ending(a))[0]; step.back; step = step.back)
        states.push(step.state);
      return states.reverse();
    };
  }

  save(): HmmState {
    return {
      transitions: this.transitions.save(),
      emissions: Array.from(this.emissions, ([state, words]) => [state, [...words].sort()]),
    };
  }
}
