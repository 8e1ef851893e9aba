import type { Journal } from './journal';
import { argmax } from './softmax';

export type LabelsState = [name: string, count: number][];

/** The classes of a classifier. They are numbered as they come, and a number is never reused. */
export class Labels {
  readonly names: string[] = [];
  /** How often each was seen. One that was unlearned down to 0 is not proposed. */
  readonly counts: number[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(state: LabelsState = []) {
    for (const [name, count] of state) this.counts[this.numberOf(name)] = count;
  }

  get size(): number {
    return this.names.length;
  }

  /** The number of a known label, or -1. */
  find(name: string): number {
    return this.numbers.get(name) ?? -1;
  }

  private numberOf(name: string): number {
    if (!this.numbers.has(name)) {
      this.numbers.set(name, this.names.push(name) - 1);
      this.counts.push(0);
    }
    return this.find(name);
  }

  observe(name: string, journal?: Journal): number {
    const label = this.numberOf(name);
    this.counts[label]++;
    journal?.record(() => this.counts[label]--);
    return label;
  }

  commonest(): string | undefined {
    const label = argmax(this.counts);
    return this.counts[label] > 0 ? this.names[label] : undefined;
  }

  save(): LabelsState {
    return this.names.map((name, label) => [name, this.counts[label]]);
  }
}
