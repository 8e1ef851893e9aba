import { seededRandom, shuffled } from './random';

/** Words are weighted by TF-IDF, and marks are there or not. */
export interface Instance {
  words: readonly string[];
  marks: readonly string[];
}

export interface TfIdfState {
  rarities: [string, number][];
  weights: [label: string, [feature: string, number][]][];
}

const ROUNDS = 15;
/** The largest step. */
const AGGRESSION = 0.5;

/** Large-margin linear classifiers, one for each label against the rest, trained by passive-aggressive steps. */
export class TfIdfClassifier {
  private readonly rarities: Map<string, number>;
  private readonly weights: Map<string, Map<string, number>>;

  constructor(state?: TfIdfState) {
    this.rarities = new Map(state?.rarities);
    this.weights = new Map(state?.weights.map(([label, own]) => [label, new Map(own)]));
  }

  private vectorOf({ words, marks }: Instance): [string, number][] {
    const values = new Map<string, number>();
    for (const word of words)
      values.set(word, (values.get(word) ?? 0) + (this.rarities.get(word) ?? 0));
    const norm = Math.hypot(...values.values()) || 1;
    return [
      ['', 0.5],
      ...Array.from(values, ([word, value]): [string, number] => [`w ${word}`, value / norm]),
      ...Array.from(new Set(marks), (mark): [string, number] => [`m ${mark}`, 1]),
    ];
  }

  private scoreOf(label: string, vector: readonly [string, number][]): number {
    const own = this.weights.get(label)!;
    return vector.reduce((sum, [feature, value]) => sum + value * (own.get(feature) ?? 0), 0);
  }

  /** An example without a label is one against every label. */
  train(examples: readonly [Instance, string][]): void {
    for (const [{ words }, label] of examples) {
      for (const word of new Set(words))
        this.rarities.set(word, (this.rarities.get(word) ?? 0) + 1);
      if (label) this.weights.set(label, new Map());
    }
    for (const [word, count] of this.rarities)
      this.rarities.set(word, Math.log2(examples.length / count));
    const vectors = examples.map(([instance, label]) => [this.vectorOf(instance), label] as const);
    const random = seededRandom(4);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [vector, right] of shuffled(vectors, random)) {
        const size = vector.reduce((sum, [, value]) => sum + value * value, 0);
        for (const [label, own] of this.weights) {
          const sign = label === right ? 1 : -1;
          const step = Math.min(AGGRESSION, (1 - sign * this.scoreOf(label, vector)) / size);
          if (step > 0.001)
            for (const [feature, value] of vector)
              own.set(feature, (own.get(feature) ?? 0) + sign * step * value);
        }
      }
    }
  }

  /** The label with the highest score, if that is above the threshold. */
  classify(instance: Instance, threshold: number): string {
    const vector = this.vectorOf(instance);
    let best = '';
    for (const label of this.weights.keys()) {
      const score = this.scoreOf(label, vector);
      if (score > threshold) [best, threshold] = [label, score];
    }
    return best;
  }

  save(): TfIdfState {
    return {
      rarities: [...this.rarities].sort(),
      weights: Array.from(this.weights, ([label, own]) => [label, [...own].sort()]),
    };
  }
}
