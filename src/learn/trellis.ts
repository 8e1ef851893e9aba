import { newFloats } from './slab';

/** The labels still in play at each position of a sequence, and the two searches over them. */
export class Trellis {
  /** Position `at` has the cells from `starts[at]` up to `starts[at + 1]`. */
  readonly starts: Int32Array;
  readonly labels: Uint16Array;
  private readonly factors: Float32Array;

  /**
   * `scores` has `size` values for each position, and `transitions` a factor for each pair of labels.
   * A label that scores more than `margin` under the best at its position is out. The margin
   * narrows where it leaves more than `most`.
   */
  constructor(
    scores: Float32Array,
    private readonly transitions: Float32Array,
    private readonly size: number,
    margin: number,
    most = size,
  ) {
    const length = scores.length / size;
    const starts = (this.starts = new Int32Array(length + 1));
    const labels = (this.labels = new Uint16Array(scores.length));
    const factors = (this.factors = newFloats(scores.length));
    for (let at = 0, cell = 0, from = 0; at < length; at++, from += size) {
      let best = -Infinity;
      for (let label = 0; label < size; label++)
        if (scores[from + label] > best) best = scores[from + label];
      let reach = margin;
      for (; most < size && reach > 1; reach *= 0.75) {
        let count = 0;
        for (let label = 0; label < size; label++) if (best - scores[from + label] < reach) count++;
        if (count <= most) break;
      }
      for (let label = 0; label < size; label++) {
        const lag = best - scores[from + label];
        if (!(lag < reach)) continue;
        labels[cell] = label;
        // However poor, a label that is in play keeps a chance: it may be the only way on.
        factors[cell++] = lag === 0 ? 1 : lag > 27 ? 1e-12 : Math.exp(-lag);
      }
      starts[at + 1] = cell;
    }
  }

  /** The probability of each cell. Adds `sign` times the expected count of each pair to `pairs`. */
  marginals(pairs?: Float32Array, sign = 0): Float32Array {
    const { starts, labels, factors, transitions, size } = this;
    const length = starts.length - 1;
    const reaches = newFloats(starts[length]);
    const forward = newFloats(starts[length]);
    for (let at = 0; at < length; at++) {
      let total = 0;
      for (let cell = starts[at]; cell < starts[at + 1]; cell++) {
        let reach = at ? 0 : 1;
        for (let before = at ? starts[at - 1] : 0; before < starts[at]; before++) {
          reach += forward[before] * transitions[labels[before] * size + labels[cell]];
        }
        reaches[cell] = reach;
        total += forward[cell] = reach * factors[cell];
      }
      if (total > 0)
        for (let cell = starts[at]; cell < starts[at + 1]; cell++) forward[cell] /= total;
    }
    // Going back, each cell's probability is shared out among the cells that led to it.
    const marginals = newFloats(forward.length);
    for (let cell = starts[length - 1]; cell < starts[length]; cell++)
      marginals[cell] = forward[cell];
    for (let at = length - 1; at > 0; at--) {
      for (let cell = starts[at]; cell < starts[at + 1]; cell++) {
        if (marginals[cell] < 1e-7) continue;
        const scale = marginals[cell] / reaches[cell];
        for (let before = starts[at - 1]; before < starts[at]; before++) {
          const pair = labels[before] * size + labels[cell];
          const share = scale * forward[before] * transitions[pair];
          marginals[before] += share;
          if (pairs) pairs[pair] += sign * share;
        }
      }
    }
    return marginals;
  }

  /** Values by cell as `size` values for each position. */
  spread(values: Float32Array): Float32Array {
    const { starts, labels, size } = this;
    const spread = newFloats((starts.length - 1) * size);
    for (let at = 0; at + 1 < starts.length; at++) {
      for (let cell = starts[at]; cell < starts[at + 1]; cell++)
        spread[at * size + labels[cell]] = values[cell];
    }
    return spread;
  }

  bestPath(): Int32Array {
    const { starts, labels, factors, transitions, size } = this;
    const length = starts.length - 1;
    const best = newFloats(starts[length]);
    const from = new Int32Array(starts[length]);
    let leader = 0;
    for (let at = 0; at < length; at++) {
      leader = starts[at];
      for (let cell = starts[at]; cell < starts[at + 1]; cell++) {
        let reach = at ? -1 : 1;
        for (let before = at ? starts[at - 1] : 0; before < starts[at]; before++) {
          const through = best[before] * transitions[labels[before] * size + labels[cell]];
          if (through <= reach) continue;
          reach = through;
          from[cell] = before;
        }
        if ((best[cell] = reach * factors[cell]) > best[leader]) leader = cell;
      }
      const top = best[leader] || 1;
      for (let cell = starts[at]; cell < starts[at + 1]; cell++) best[cell] /= top;
    }
    const path = new Int32Array(length);
    for (let at = length - 1, cell = leader; at >= 0; cell = from[cell], at--)
      path[at] = labels[cell];
    return path;
  }
}
