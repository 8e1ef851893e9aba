const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Makes in `stored` the changes that led from `base` to `mine`, and keeps any others. Lists are sets of labels. */
export function merged<Value>(base: Value, mine: Value, stored: Value): Value {
  if (same(base, mine)) return stored;
  if (same(base, stored) || ![base, mine, stored].every((one) => one && typeof one === 'object'))
    return mine;
  if (Array.isArray(mine)) {
    const [before, theirs] = [base, stored] as unknown[][];
    const kept = theirs.filter((item) => mine.includes(item) || !before.includes(item));
    return [...new Set([...kept, ...mine.filter((item) => !before.includes(item))])] as Value;
  }
  const keys = Object.keys(Object.assign({}, stored, mine)) as (keyof Value)[];
  return Object.fromEntries(
    keys.map((key) => [key, merged(base[key], mine[key], stored[key])]),
  ) as Value;
}
