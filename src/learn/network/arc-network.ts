import { softmax } from '../softmax';
import { columnsOf, type Matrix } from './arena';
import type { Bag } from './embeddings';
import { Encoder, type Practice } from './encoder';
import { Affine, inSeries, rectify, type Pass } from './layers';

const E = (name: string, value: number): number =>
  Number((globalThis as any).process?.env[name] ?? value);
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
  /** The probability of each label for an arc. It is good until the network's next pass. */
  labels(head: number, dependent: number): Float32Array;
}

export interface ArcLesson extends Practice {
  heads: readonly number[];
  /** -1 where there is nothing to learn. */
  labels: readonly number[];
}

function distanceSlot(offset: number): number {
  const size = Math.abs(offset);
  return (
    (offset < 0 ? 16 : 0) + Math.min(15, size < 8 ? size : Math.floor(2.5 * Math.log2(size) + 0.6))
  );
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
    super(E('DE', 3), 64);
    this.arena.seal(E('DR', 0.2));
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

    const heads = new Float32Array(size * size);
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
    const labels = (head: number, dependent: number): Float32Array => {
      const { at } = this.labelArcs(roles, [head], dependent).values;
      return softmax(arena.floats.slice(at, at + LABEL_SLOTS));
    };
    return { heads, size, labels };
  }

  /** Scores the labels of the arcs from `heads` to the items from `first` on. */
  private labelArcs(roles: Matrix, heads: readonly number[], first: number): Pass {
    const { arena } = this;
    const sums = arena.matrix(heads.length, LABEL);
    /** Calls `visit` with the offsets of each arc's sum and of its two parts among the roles. */
    const forEachArc = (visit: (sum: number, head: number, dependent: number) => void): void =>
      heads.forEach((head, arc) =>
        visit(
          arc * LABEL,
          head * roles.stride + 2 * ARC,
          (first + arc) * roles.stride + 2 * ARC + LABEL,
        ),
      );
    const { floats } = arena;
    forEachArc((sum, head, dependent) => {
      for (let at = 0; at < LABEL; at++)
        floats[sums.at + sum + at] =
          floats[roles.at + head + at] - floats[roles.at + dependent + at];
    });
    const scored = inSeries(sums, [
      (input) => rectify(arena, input),
      (input) => this.labeller.forward(input),
    ]);
    const back = (slopes: Matrix): Matrix => {
      const ofSums = scored.back(slopes);
      const ofRoles = arena.matrix(roles.rows, roles.columns);
      const { floats } = arena;
      forEachArc((sum, head, dependent) => {
        for (let at = 0; at < LABEL; at++) {
          floats[ofRoles.at + head + at] += floats[ofSums.at + sum + at];
          floats[ofRoles.at + dependent + at] -= floats[ofSums.at + sum + at];
        }
      });
      return ofRoles;
    };
    return { values: scored.values, back };
  }

  private learn(lesson: ArcLesson, heads: Float32Array, encoded: Pass, wishes: Pass): void {
    const { arena } = this;
    const roles = encoded.values;
    const size = roles.rows;
    const labelled = this.labelArcs(roles, lesson.heads, 1);
    lesson.labels.forEach((label, arc) => {
      const from = labelled.values.at + arc * LABEL_SLOTS;
      const row = softmax(arena.floats.subarray(from, from + LABEL_SLOTS));
      if (label >= 0 && label < LABEL_SLOTS) row[label] -= 1;
      else row.fill(0);
    });
    const ofRoles = labelled.back(labelled.values);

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
