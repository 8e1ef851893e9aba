import { newFloats } from '../slab';
import { softmax } from '../softmax';
import { columnsOf, type Matrix } from './arena';
import type { Bag } from './embeddings';
import { Encoder, type Practice } from './encoder';
import { Affine, inSeries, rectify, type Pass } from './layers';

const ARC = 64;
const LABEL = 64;
/** The most labels that the network can tell apart. */
const LABEL_SLOTS = 64;
const DISTANCES = 32;

/** What the network makes of one sequence. Item 0 stands for the root. */
export interface ArcScores {
  /** The probability of each head for each item: `size` to an item. */
  heads: Float32Array;
  size: number;
  /** The score of each label for an arc, before the softmax. It is good until the network's next pass. */
  labels(head: number, dependent: number): Float32Array;
}

export interface ArcLesson extends Practice {
  heads: readonly number[];
  /** -1 where there is nothing to learn. */
  labels: readonly number[];
}

/** Where the label roles of an arc's two ends begin. */
function labelRoles({ at, stride }: Matrix, head: number, dependent: number): [number, number] {
  return [at + head * stride + 2 * ARC, at + dependent * stride + 2 * ARC + LABEL];
}

/** Short lengths each have a slot, and longer ones share. */
const LENGTH_SLOTS = Uint8Array.from({ length: 64 }, (_, size) =>
  Math.min(15, size < 8 ? size : Math.floor(2.5 * Math.log2(size) + 0.6)),
);

function distanceSlot(offset: number): number {
  return (offset < 0 ? 16 : 0) + LENGTH_SLOTS[Math.min(63, Math.abs(offset))];
}

/**
 * Scores every possible arc of a sequence: a small bidirectional LSTM under a biaffine scorer
 * (Dozat and Manning 2017), with a term for the length of the arc.
 */
export class ArcNetwork extends Encoder {
  /** An item as head and as dependent of an arc, and then the same for the arc's label. */
  private readonly roles = new Affine(this.arena, this.width, 2 * ARC + 2 * LABEL, 2);
  /** What a dependent looks for in its head, and at which distance. */
  private readonly wishes = new Affine(this.arena, ARC, ARC + DISTANCES, 0.3);
  private readonly labeller = new Affine(this.arena, LABEL, LABEL_SLOTS);

  constructor() {
    super(3, 64);
    this.arena.seal(0.2);
  }

  /** Scores a sequence and, given a lesson, then learns from it. */
  run(bags: readonly Bag[], lesson?: ArcLesson): ArcScores {
    const { arena } = this;
    const size = bags.length;
    const encoded = this.encode(
      bags,
      [(input) => this.roles.forward(input), (input) => rectify(arena, input)],
      lesson,
    );
    const roles = encoded.values;
    // The kernels read heads four at a time; the extra ones are scored and ignored.
    arena.matrix(3, roles.columns);
    const wishes = this.wishes.forward(columnsOf(roles, ARC, ARC));
    const scores = arena.matrix(size, 4 * Math.ceil(size / 4));
    arena.multiplyRightTransposed(
      scores,
      columnsOf(wishes.values, 0, ARC),
      columnsOf(roles, 0, ARC),
    );

    const heads = newFloats(size * size);
    const { floats } = arena;
    for (let item = 1; item < size; item++) {
      const row = heads.subarray(item * size, (item + 1) * size);
      const distances = wishes.values.at + item * wishes.values.stride + ARC;
      for (let head = 0, at = scores.at + item * scores.stride; head < size; head++) {
        row[head] =
          head === item
            ? -Infinity
            : floats[at + head] + floats[distances + (head && distanceSlot(head - item))];
      }
      softmax(row);
    }
    if (lesson) this.learn(lesson, heads, encoded, wishes);
    const sum = arena.matrix(1, LABEL);
    const labels = (head: number, dependent: number): Float32Array => {
      this.contrast(roles, head, dependent, sum.at);
      arena.rectify(sum);
      const { at } = this.labeller.forward(sum).values;
      return arena.floats.subarray(at, at + LABEL_SLOTS);
    };
    return { heads, size, labels };
  }

  /** Writes an arc's input to the labeller: its head's role less its dependent's. */
  private contrast(roles: Matrix, head: number, dependent: number, to: number): void {
    const { floats } = this.arena;
    const [ofHead, ofDependent] = labelRoles(roles, head, dependent);
    for (let at = 0; at < LABEL; at++)
      floats[to + at] = floats[ofHead + at] - floats[ofDependent + at];
  }

  /** Learns the labels of the right arcs, and returns the slopes of the roles. */
  private learnLabels({ heads, labels }: ArcLesson, roles: Matrix): Matrix {
    const { arena } = this;
    const sums = arena.matrix(heads.length, LABEL);
    heads.forEach((head, arc) => this.contrast(roles, head, arc + 1, sums.at + arc * LABEL));
    const { values, back } = inSeries(sums, [
      (input) => rectify(arena, input),
      (input) => this.labeller.forward(input),
    ]);
    labels.forEach((label, arc) => {
      const from = values.at + arc * LABEL_SLOTS;
      const row = softmax(arena.floats.subarray(from, from + LABEL_SLOTS));
      if (label >= 0 && label < LABEL_SLOTS) row[label] -= 1;
      else row.fill(0);
    });
    const ofSums = back(values);
    const ofRoles = arena.matrix(roles.rows, roles.columns);
    const { floats } = arena;
    heads.forEach((head, arc) => {
      const [ofHead, ofDependent] = labelRoles(ofRoles, head, arc + 1);
      for (let at = 0, from = ofSums.at + arc * LABEL; at < LABEL; at++) {
        floats[ofHead + at] += floats[from + at];
        floats[ofDependent + at] -= floats[from + at];
      }
    });
    return ofRoles;
  }

  private learn(lesson: ArcLesson, heads: Float32Array, encoded: Pass, wishes: Pass): void {
    const { arena } = this;
    const roles = encoded.values;
    const size = roles.rows;
    const ofRoles = this.learnLabels(lesson, roles);

    const ofScores = arena.matrix(size, 4 * Math.ceil(size / 4));
    const ofWishes = arena.matrix(size, ARC + DISTANCES);
    for (let item = 1, { floats } = arena; item < size; item++) {
      for (let head = 0; head < size; head++) {
        const slope = heads[item * size + head] - Number(head === lesson.heads[item - 1]);
        floats[ofScores.at + item * ofScores.stride + head] = slope;
        floats[ofWishes.at + item * ofWishes.stride + ARC + (head && distanceSlot(head - item))] +=
          slope;
      }
    }
    arena.multiply(columnsOf(ofWishes, 0, ARC), ofScores, columnsOf(roles, 0, ARC));
    arena.multiplyLeftTransposed(
      columnsOf(ofRoles, 0, ARC),
      ofScores,
      columnsOf(wishes.values, 0, ARC),
    );
    const ofDependents = wishes.back(ofWishes);
    for (let item = 0; item < size; item++) {
      const from = ofDependents.at + item * ARC;
      arena.floats.copyWithin(ofRoles.at + item * ofRoles.stride + ARC, from, from + ARC);
    }
    encoded.back(ofRoles);
  }
}
