import type { Features } from './hash';
import { LinearModel, type Rates, type Training } from './linear';
import { softmax } from './softmax';

/** One of the things to choose from: its features, and its score before anything is learned. */
export interface Contender {
  keys: Int32Array;
  prior: number;
}

export const contender = ({ keys, length }: Features, prior = 0): Contender => ({
  keys: keys.slice(0, length),
  prior,
});

/** Chooses among things that differ from one decision to the next: a linear model under a softmax. */
export class Ranker {
  readonly weights: LinearModel;

  constructor(rates: Rates) {
    this.weights = new LinearModel(rates);
  }

  probabilities(contenders: readonly Contender[]): Float32Array {
    const score = new Float32Array(1);
    return softmax(
      Float32Array.from(contenders, ({ keys, prior }) => {
        score[0] = prior;
        this.weights.score(keys, keys.length, score);
        return score[0];
      }),
    );
  }

  /** Learns that one of some contenders is right. Returns their probability before. */
  train(contenders: readonly Contender[], isRight: readonly boolean[], training: Training): number {
    if (!isRight.includes(true) || !isRight.includes(false)) return 1;
    const { random } = training;
    const thinned = contenders.map(({ keys, prior }) => ({
      prior,
      keys: random ? keys.filter(() => random() >= this.weights.rates.dropout) : keys,
    }));
    const chances = this.probabilities(thinned);
    const right = chances.reduce((sum, chance, at) => sum + (isRight[at] ? chance : 0), 0);
    const evenly = 1 / isRight.filter(Boolean).length;
    thinned.forEach(({ keys }, at) => {
      const wanted = !isRight[at] ? 0 : right ? chances[at] / right : evenly;
      this.weights.update(keys, [wanted - chances[at]], training);
    });
    return right;
  }
}
