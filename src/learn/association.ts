/** How strongly two events go together, from how often each and both were seen among `total` pairs. */

export function pointwiseMutualInformation(
  both: number,
  first: number,
  second: number,
  total: number,
): number {
  return Math.log2(((both + 0.5) * (total + 1)) / ((first + 0.5) * (second + 0.5)));
}

/** Dunning's G², negative where they meet less often than by chance. */
export function likelihoodRatio(
  both: number,
  first: number,
  second: number,
  total: number,
): number {
  const cell = (seen: number, row: number, column: number): number =>
    seen > 0 ? seen * Math.log((seen * total) / (row * column)) : 0;
  const ratio =
    cell(both, first, second) +
    cell(first - both, first, total - second) +
    cell(second - both, total - first, second) +
    cell(total - first - second + both, total - first, total - second);
  return (both * total >= first * second ? 2 : -2) * ratio;
}
