import { ByteReader, ByteWriter } from './bytes';
import type { Features } from './hash';
import { IntTable } from './int-table';
import type { Journal } from './journal';
import type { Random } from './random';
import { softmax } from './softmax';

/** How an example is learned. */
export interface Training {
  /** Receives what is needed to unlearn it. */
  journal?: Journal;
  /** When given, a random part of the features sits out, which guards against overfitting. */
  random?: Random;
  /** Multiplies the size of the steps. */
  boost?: number;
  /** How far batch training has come, from 0 to 1. Left out when learning has no end. */
  progress?: number;
  /** Whether the example is so new that it must stay possible to unlearn it exactly. */
  fresh?: boolean;
}

export interface Rates {
  /** The size of a weight's first step. Later ones shrink, as in AdaGrad. */
  step: number;
  /** The part of the features that sits out. */
  dropout: number;
}

/** A smaller error changes no weight. */
const NEGLIGIBLE = 0.02;
/** A smaller error makes no new weight, which keeps the model sparse. */
const WORTH_A_WEIGHT = 0.15;
/** Added to a weight's summed squared errors, so that one small error makes a small step. */
const DAMPING = 0.5;
/** An entry is a class, its weight, and its summed squared errors. */
const ENTRY = 3;

/**
 * A sparse linear model over hashed features, for any number of classes. Each feature has a row
 * that lists only the classes it has a weight for.
 */
export class LinearModel {
  /** Feature → the offset of its row: a length, then entries, with room up to a power of two. */
  private rows = new IntTable();
  private ints = new Int32Array(1024);
  private floats = new Float32Array(this.ints.buffer);
  private used = 1;
  /** Goes up whenever the weights may have changed. */
  revision = 0;
  private readonly offsets = new Int32Array(256);

  constructor(readonly rates: Rates) {}

  /** Adds the weights of the first `count` features to the scores from `offset` on. */
  score(keys: Int32Array, count: number, scores: Float32Array, offset = 0): void {
    const { rows, ints, floats, offsets } = this;
    // Two loops let the processor wait for many cache misses at once.
    for (let at = 0; at < count; at++) offsets[at] = rows.get(keys[at]);
    for (let at = 0; at < count; at++) {
      const row = offsets[at];
      for (let entry = row + 1, end = entry + ints[row] * ENTRY; entry < end; entry += ENTRY) {
        scores[offset + ints[entry]] += floats[entry + 1];
      }
    }
  }

  /** The features that take part in one round of training. */
  thin({ keys, length }: Features, { random }: Training): Int32Array {
    let count = 0;
    for (let at = 0; at < length; at++) {
      if (!random || random() >= this.rates.dropout) this.offsets[count++] = keys[at];
    }
    return this.offsets.slice(0, count);
  }

  /** Learns one choice, on top of the given scores, which it overwrites. Returns its probability before. */
  fit(features: Features, scores: Float32Array, right: number, training: Training): number {
    const keys = this.thin(features, training);
    this.score(keys, keys.length, scores);
    const probability = softmax(scores)[right];
    for (let label = 0; label < scores.length; label++)
      scores[label] = +(label === right) - scores[label];
    this.update(keys, scores, training);
    return probability;
  }

  /** Moves weights along `errors`: for each class, the wanted probability less the predicted. */
  update(keys: Int32Array, errors: ArrayLike<number>, { journal, boost = 1 }: Training): void {
    const step = this.rates.step * boost;
    this.revision++;
    for (let label = 0; label < errors.length; label++) {
      const error = errors[label];
      if (Math.abs(error) < NEGLIGIBLE) continue;
      const create = Math.abs(error) >= WORTH_A_WEIGHT;
      const changes = journal && new Float32Array(keys.length);
      for (let at = 0; at < keys.length; at++) {
        const entry = this.entry(keys[at], label, create);
        if (!entry) continue;
        const change =
          (step * error) / Math.sqrt(DAMPING + (this.floats[entry + 2] += error * error));
        this.floats[entry + 1] += change;
        if (changes) changes[at] = change;
      }
      if (changes) journal.record(() => this.takeBack(keys, label, error, changes));
    }
  }

  private takeBack(keys: Int32Array, label: number, error: number, changes: Float32Array): void {
    this.revision++;
    changes.forEach((change, at) => {
      if (!change) return;
      const entry = this.entry(keys[at], label, false);
      this.floats[entry + 1] -= change;
      this.floats[entry + 2] = Math.max(0, this.floats[entry + 2] - error * error);
    });
  }

  private entry(key: number, label: number, create: boolean): number {
    let row = this.rows.get(key);
    const length = this.ints[row];
    for (let entry = row + 1, end = entry + length * ENTRY; entry < end; entry += ENTRY) {
      if (this.ints[entry] === label) return entry;
    }
    if (!create) return 0;
    if (length === 0 || length === roomFor(length)) {
      const moved = this.allocate(length + 1);
      this.ints.copyWithin(moved, row, row + 1 + length * ENTRY);
      this.rows.set(key, (row = moved));
    }
    const entry = row + 1 + this.ints[row]++ * ENTRY;
    this.ints[entry] = label;
    return entry;
  }

  private allocate(entries: number): number {
    const row = this.used;
    this.used += 1 + roomFor(entries) * ENTRY;
    if (this.used > this.ints.length) {
      const grown = new Int32Array(Math.ceil(this.used * 1.5));
      grown.set(this.ints);
      this.ints = grown;
      this.floats = new Float32Array(grown.buffer);
    }
    return row;
  }

  /** Weights are rounded to multiples of `1 / scale`, and those under `least` are left out. */
  save(scale: number, least: number): Uint8Array[] {
    const { ints, floats } = this;
    // Like values go together, because they compress better so.
    const [keys, shapes, weights, errors] = Array.from({ length: 4 }, () => new ByteWriter());
    const kept: number[] = [];
    let previous = 0;
    let rowCount = 0;
    for (const key of this.rows.sortedKeys()) {
      const row = this.rows.get(key | 0);
      let count = 0;
      for (let entry = row + 1, end = entry + ints[row] * ENTRY; entry < end; entry += ENTRY) {
        if (Math.abs(floats[entry + 1]) >= least) kept[count++] = entry;
      }
      if (!count) continue;
      rowCount++;
      keys.unsigned(key - previous);
      previous = key;
      shapes.unsigned(count);
      for (let at = 0; at < count; at++) {
        shapes.unsigned(ints[kept[at]]);
        weights.signed(Math.round(floats[kept[at] + 1] * scale));
        errors.byte(Math.round(Math.log2(1 + floats[kept[at] + 2])));
      }
    }
    const header = new ByteWriter();
    header.unsigned(scale);
    header.unsigned(rowCount);
    return [header, keys, shapes, weights, errors].map((writer) => writer.finish());
  }

  load(state: Uint8Array[]): void {
    const [header, keys, shapes, weights, errors] = state.map((bytes) => new ByteReader(bytes));
    const scale = header.unsigned();
    const rowCount = Math.min(header.unsigned(), state[1].length);
    this.rows = new IntTable(rowCount);
    this.ints = new Int32Array(1024 + rowCount + Math.ceil(state[4].length * ENTRY * 1.5));
    this.floats = new Float32Array(this.ints.buffer);
    this.used = 1;
    this.revision++;
    for (let at = 0, key = 0; at < rowCount; at++) {
      key = (key + keys.unsigned()) | 0;
      const length = shapes.unsigned();
      const row = this.allocate(length);
      this.rows.set(key, row);
      this.ints[row] = length;
      for (let entry = row + 1, end = entry + length * ENTRY; entry < end; entry += ENTRY) {
        this.ints[entry] = shapes.unsigned();
        this.floats[entry + 1] = weights.signed() / scale;
        this.floats[entry + 2] = (1 << errors.byte()) - 1;
      }
    }
  }
}

function roomFor(entries: number): number {
  return entries <= 2 ? 2 : 1 << (32 - Math.clz32(entries - 1));
}
