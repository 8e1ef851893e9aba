/**
 * Trees as sets of spans that do not cross, each span with a score. A phrase may have any number of
 * children, and a word needs none of its own. Tables are indexed by `from * (length + 1) + to`.
 */

function add(a: number, b: number): number {
  const [high, low] = a > b ? [a, b] : [b, a];
  return low - high > -16 ? high + Math.log1p(Math.exp(low - high)) : high;
}

interface Inside {
  /** The log weight of a span as one item, as two or more, and as either. */
  item: Float64Array;
  several: Float64Array;
  any: Float64Array;
}

function inside(
  scores: ArrayLike<number>,
  length: number,
  sum: (a: number, b: number) => number,
): Inside {
  const stride = length + 1;
  const [item, several, any] = [0, 1, 2].map(() =>
    new Float64Array(stride * stride).fill(-Infinity),
  );
  for (let size = 1; size <= length; size++) {
    for (let from = 0, to = size; to <= length; from++, to++) {
      const at = from * stride + to;
      let total = -Infinity;
      for (let split = from + 1; split < to; split++)
        total = sum(total, item[from * stride + split] + any[split * stride + to]);
      several[at] = total;
      item[at] = size === 1 ? sum(0, scores[at]) : scores[at] + total;
      any[at] = sum(item[at], total);
    }
  }
  return { item, several, any };
}

/** The probability of each span, given that the whole is one. */
export function spanMarginals(scores: ArrayLike<number>, length: number): Float32Array {
  const stride = length + 1;
  const { item, several, any } = inside(scores, length, add);
  const [ofItem, ofAny] = [0, 1].map(() => new Float64Array(stride * stride));
  const chances = new Float32Array(stride * stride);
  ofItem[length] = 1;
  for (let size = length; size >= 1; size--) {
    for (let from = 0, to = size; to <= length; from++, to++) {
      const at = from * stride + to;
      const asItem = ofAny[at] && ofAny[at] * Math.exp(item[at] - any[at]);
      const share = ofItem[at] + asItem;
      chances[at] =
        size > 1 || length === 1 ? share : share && share * Math.exp(scores[at] - item[at]);
      const ofSeveral = ofItem[at] + ofAny[at];
      if (ofSeveral < 1e-7) continue;
      for (let split = from + 1; split < to; split++) {
        const [left, right] = [from * stride + split, split * stride + to];
        const part = ofSeveral * Math.exp(item[left] + any[right] - several[at]);
        ofItem[left] += part;
        ofAny[right] += part;
      }
    }
  }
  return chances;
}

/** The spans of the tree with the highest sum of scores, each before those inside it. The whole is always one. */
export function bestSpans(scores: ArrayLike<number>, length: number): [from: number, to: number][] {
  const stride = length + 1;
  const { item, several, any } = inside(scores, length, Math.max);
  const spans: [number, number][] = [];
  const pending = [{ from: 0, to: length, isItem: true }];
  for (let next; (next = pending.pop());) {
    const { from, to } = next;
    const at = from * stride + to;
    const isItem = next.isItem || item[at] > several[at];
    if (isItem && (to - from > 1 || scores[at] > 0 || length === 1)) spans.push([from, to]);
    if (to - from === 1) continue;
    let split = from + 1;
    while (split < to - 1 && item[from * stride + split] + any[split * stride + to] !== several[at])
      split++;
    pending.push({ from: split, to, isItem: false }, { from, to: split, isItem: true });
  }
  return spans;
}
