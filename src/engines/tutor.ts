import { Journal } from '../learn/journal';
import { seededRandom } from '../learn/random';
import { LAYERS, type Layer } from '../model/sentence';
import type { Example } from './engine';
import type { Pipeline } from './pipeline';

/** How many of the latest examples are kept for revision, and how many can be unlearned at once. */
const REMEMBERED = 2000;
const JOURNALLED = 200;
/** How many earlier examples are revised for each new one. */
export const REVISIONS = 4;

/** Teaches a pipeline one sentence at a time, the way that an annotator confirms them. */
export class Tutor {
  private remembered: Example[] = [];
  private readonly journals = new Map<string, Journal>();
  private readonly random = seededRandom(1);

  constructor(
    readonly pipeline: Pipeline,
    private readonly layers: readonly Layer[] = LAYERS,
  ) {}

  /** Learns a sentence so that it would now be proposed as it is. */
  teach(example: Example): void {
    const journal = new Journal();
    this.pipeline.learn(example, { journal, insist: true }, this.layers);
    this.journals.set(example.id, journal);
    if (this.journals.size > JOURNALLED) this.journals.delete(this.journals.keys().next().value!);
    this.remember(example);
  }

  /** Learns one of many sentences: more lightly, and with no way back. */
  skim(example: Example): void {
    this.pipeline.learn(example, {}, this.layers);
    this.remember(example);
  }

  /** Keeps a sentence that the pipeline has learned for revision. */
  remember(example: Example): void {
    if (this.remembered.push(example) > REMEMBERED) this.remembered.shift();
  }

  /** Goes over one earlier sentence, so that the latest does not crowd out the rest. */
  revise(): void {
    const example = this.remembered[Math.floor(this.random() * this.remembered.length)];
    if (!example) return;
    const training = { random: this.random, journal: this.journals.get(example.id) };
    this.pipeline.rehearse(example, training, this.layers);
  }

  /** Takes back what a sentence taught. Returns false if only learning afresh can do that. */
  forget(id: string): boolean {
    this.remembered = this.remembered.filter((example) => example.id !== id);
    this.journals.get(id)?.undo();
    return this.journals.delete(id);
  }
}
