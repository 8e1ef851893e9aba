/** Training cases for C4.5 (Quinlan 1993), stored by column. */

export interface Attribute {
  name: string;
  numeric?: boolean;
}

/** `null` is a missing value. */
export type Value = string | number | null;

export interface Case {
  values: Value[];
  label: string;
  /** How many such cases there are. One if left out. */
  weight?: number;
}

/** Some of the cases. One whose value was missing at a test goes down every branch, in parts. */
export interface Sample {
  rows: number[];
  weights: number[];
}

export class Cases {
  readonly classes: string[] = [];
  /** For each discrete attribute, the values that the numbers in its column stand for. */
  readonly values: string[][];
  /** `NaN` is a missing value. */
  readonly columns: Float64Array[];
  readonly labels: Int32Array;
  readonly all: Sample;

  constructor(
    readonly attributes: readonly Attribute[],
    cases: readonly Case[],
  ) {
    this.values = attributes.map(() => []);
    const classNumber = numbering(this.classes);
    this.labels = Int32Array.from(cases, ({ label }) => classNumber(label));
    this.columns = attributes.map(({ numeric }, at) => {
      const numberOf = numbering(this.values[at]);
      return Float64Array.from(cases, ({ values: { [at]: value } }) =>
        value === null ? NaN : numeric ? Number(value) : numberOf(String(value)),
      );
    });
    this.all = { rows: cases.map((_, at) => at), weights: cases.map(({ weight = 1 }) => weight) };
  }

  /** The weight of each class. */
  distribution({ rows, weights }: Sample): number[] {
    const counts = this.classes.map(() => 0);
    rows.forEach((row, at) => (counts[this.labels[row]] += weights[at]));
    return counts;
  }
}

function numbering(names: string[]): (name: string) => number {
  const numbers = new Map<string, number>();
  return (name) => {
    if (!numbers.has(name)) numbers.set(name, names.push(name) - 1);
    return numbers.get(name)!;
  };
}

export function total(counts: readonly number[]): number {
  let sum = 0;
  for (const count of counts) sum += count;
  return sum;
}

/** The entropy of some counts in bits, times their total. */
export function information(counts: readonly number[]): number {
  let [sum, each] = [0, 0];
  for (const count of counts) {
    if (count <= 1e-9) continue;
    sum += count;
    each += count * Math.log2(count);
  }
  return sum ? sum * Math.log2(sum) - each : 0;
}

/** The confidence of pruning, and the normal deviate that goes with it. */
const CONFIDENCE = 0.25;
const DEVIATE = 0.6745;

/** How many errors to expect at worst among `cases` new cases, where `errors` were seen in as many. */
export function pessimisticErrors(cases: number, errors: number): number {
  if (cases <= 0) return 0;
  const atNone = cases * (1 - CONFIDENCE ** (1 / cases));
  if (errors < 1e-6) return atNone;
  if (errors < 0.9999) return atNone + errors * (pessimisticErrors(cases, 1) - atNone);
  if (errors + 0.5 >= cases) return errors + 0.67 * (cases - errors);
  const [seen, square] = [errors + 0.5, DEVIATE ** 2];
  const spread = Math.sqrt(square * (seen * (1 - seen / cases) + square / 4));
  return (cases * (seen + square / 2 + spread)) / (cases + square);
}
