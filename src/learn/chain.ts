import { Features, mix } from './hash';
import { LinearModel, type Rates, type Training } from './linear';
import { softmax } from './softmax';

/** A sequence to label. */
export interface Sequence {
  length: number;
  /** The number of labels. */
  size: number;
  describe(at: number, features: Features): void;
  /** Adds what is known beforehand to a position's scores. `-Infinity` rules a label out. */
  bias?(at: number, scores: Float32Array, offset: number): void;
  /** Whether one label may follow another. All may when this is left out. */
  canFollow?(previous: number, label: number): boolean;
}

export interface Labelling {
  labels: Int32Array;
  /** The probability of each label at each position, `size` to a position. */
  marginals: Float32Array;
}

/** A label that is less probable than this at its position is not followed up. */
const FAINT = 1e-7;
const TRANSITION = 0x7a11;

/** A linear-chain conditional random field that learns online, also from partial labels. */
export class ChainModel {
  readonly weights: LinearModel;
  private readonly features = new Features();

  constructor(rates: Rates) {
    this.weights = new LinearModel(rates);
  }

  /** The score of each pair of labels, as a factor. */
  private transitions({ size, canFollow }: Sequence): Float32Array {
    const table = new Float32Array(size * size);
    for (let previous = 0; previous < size; previous++) {
      this.weights.score(transitionKey(previous), 1, table, previous * size);
      for (let label = 0, at = previous * size; label < size; label++, at++) {
        const allowed = !canFollow || canFollow(previous, label);
        table[at] = !allowed ? 0 : table[at] ? Math.exp(table[at]) : 1;
      }
    }
    return table;
  }

  /** The score of each label at each position, before neighbouring labels have their say. */
  scores(sequence: Sequence): Float32Array {
    const { features } = this;
    const scores = new Float32Array(sequence.length * sequence.size);
    for (let at = 0; at < sequence.length; at++) {
      sequence.describe(at, features.clear());
      this.weights.score(features.keys, features.length, scores, at * sequence.size);
      sequence.bias?.(at, scores, at * sequence.size);
    }
    return scores;
  }

  label(sequence: Sequence): Labelling {
    const factors = toFactors(this.scores(sequence), sequence.size);
    const transitions = this.transitions(sequence);
    return {
      labels: bestPath(factors, transitions, sequence.size),
      marginals: forwardBackward(factors, transitions, sequence.size),
    };
  }

  /**
   * Learns that the right label at each position is among those that `isRight` accepts. Returns
   * the least probability that any position had of being right.
   */
  learn(
    sequence: Sequence,
    isRight: (at: number, label: number) => boolean,
    training: Training,
  ): number {
    const { length, size } = sequence;
    const scores = new Float32Array(length * size);
    const keys = Array.from({ length }, (_, at) => {
      sequence.describe(at, this.features.clear());
      const kept = this.weights.thin(this.features.copy(), training);
      this.weights.score(kept, kept.length, scores, at * size);
      sequence.bias?.(at, scores, at * size);
      return kept;
    });
    const rightScores = scores.map((score, cell) =>
      isRight(Math.floor(cell / size), cell % size) ? score : -Infinity,
    );
    const transitions = this.transitions(sequence);
    const pairErrors = new Float32Array(size * size);
    const wanted = forwardBackward(toFactors(rightScores, size), transitions, size, pairErrors, 1);
    const predicted = forwardBackward(toFactors(scores, size), transitions, size, pairErrors, -1);

    let leastRight = 1;
    const errors = new Float32Array(size);
    for (let at = 0; at < length; at++) {
      let right = 0;
      for (let label = 0, cell = at * size; label < size; label++, cell++) {
        errors[label] = wanted[cell] - predicted[cell];
        if (wanted[cell] > 0) right += predicted[cell];
      }
      leastRight = Math.min(leastRight, right);
      this.weights.update(keys[at], errors, training);
    }
    for (let previous = 0; previous < size; previous++) {
      const row = pairErrors.subarray(previous * size, (previous + 1) * size);
      this.weights.update(transitionKey(previous), row, training);
    }
    return leastRight;
  }
}

const transitionKeys: Int32Array[] = [];
function transitionKey(previous: number): Int32Array {
  return (transitionKeys[previous] ??= Int32Array.of(mix(TRANSITION, previous)));
}

/** Exponentiates scores in place. A label that is not ruled out keeps a chance, however small. */
function toFactors(scores: Float32Array, size: number): Float32Array {
  const row = new Float32Array(size);
  for (let start = 0; start < scores.length; start += size) {
    for (let label = 0; label < size; label++) row[label] = scores[start + label];
    softmax(row);
    for (let label = 0, cell = start; label < size; label++, cell++) {
      scores[cell] = scores[cell] === -Infinity ? 0 : Math.max(row[label], 1e-12);
    }
  }
  return scores;
}

function normalise(values: Float32Array, start: number, size: number): void {
  let total = 0;
  for (let cell = start; cell < start + size; cell++) total += values[cell];
  if (total > 0) for (let cell = start; cell < start + size; cell++) values[cell] /= total;
}

/** With few labels nothing is skipped, since the faint one may be the only one that can go on. */
function faintFor(size: number): number {
  return size > 20 ? FAINT : 0;
}

/** Returns the marginals, and adds `sign` times the expected count of each pair to `pairs`. */
function forwardBackward(
  factors: Float32Array,
  transitions: Float32Array,
  size: number,
  pairs?: Float32Array,
  sign = 0,
): Float32Array {
  const faint = faintFor(size);
  const values = new Float32Array(factors.length);
  values.set(factors.subarray(0, size));
  for (let start = size; start < factors.length; start += size) {
    for (let previous = 0; previous < size; previous++) {
      const reach = values[start - size + previous];
      if (reach <= faint) continue;
      for (let label = 0, pair = previous * size; label < size; label++, pair++) {
        values[start + label] += reach * transitions[pair];
      }
    }
    for (let cell = start; cell < start + size; cell++) values[cell] *= factors[cell];
    normalise(values, start, size);
  }
  // Going back, each position's marginals are shared out among the labels that led to them.
  const earlier = new Float32Array(size);
  for (let start = factors.length - size; start > 0; start -= size) {
    earlier.fill(0);
    for (let label = 0; label < size; label++) {
      const marginal = values[start + label];
      if (marginal <= faint) continue;
      let total = 0;
      for (let previous = 0; previous < size; previous++) {
        total += values[start - size + previous] * transitions[previous * size + label];
      }
      for (let previous = 0; previous < size; previous++) {
        const pair = previous * size + label;
        const share = (marginal * values[start - size + previous] * transitions[pair]) / total;
        earlier[previous] += share;
        if (pairs) pairs[pair] += sign * share;
      }
    }
    for (let label = 0; label < size; label++) values[start - size + label] = earlier[label];
  }
  return values;
}

function bestPath(factors: Float32Array, transitions: Float32Array, size: number): Int32Array {
  const faint = faintFor(size);
  const length = factors.length / size;
  const from = new Uint16Array(factors.length);
  let best = factors.slice(0, size);
  let next = new Float32Array(size);
  for (let start = size; start < factors.length; start += size) {
    for (let label = 0; label < size; label++) next[label] = 0;
    for (let previous = 0; previous < size; previous++) {
      if (best[previous] <= faint) continue;
      for (let label = 0, pair = previous * size; label < size; label++, pair++) {
        const reach = best[previous] * transitions[pair];
        if (reach > next[label]) {
          next[label] = reach;
          from[start + label] = previous;
        }
      }
    }
    for (let label = 0; label < size; label++) next[label] *= factors[start + label];
    normalise(next, 0, size);
    [best, next] = [next, best];
  }
  const labels = new Int32Array(length);
  for (let at = length - 1, label = best.indexOf(Math.max(...best)); at >= 0; at--) {
    labels[at] = label;
    label = from[at * size + label];
  }
  return labels;
}
