import { messageOf } from '../../model/errors';
import type { Step } from '../../model/step';
import { dropOldReceipts, storeOnce, type Numbered } from '../../store/receipts';
import { newId } from '../../store/sentences';
import { db, local } from './storage';

const JOURNAL = 'unsaved:';
/** A step over more sentences would not fit into `localStorage`. */
const MOST_JOURNALLED = 200;

const isLarge = ({ step }: Numbered): boolean => step.added.length > MOST_JOURNALLED;

/**
 * Writes steps to the database in order. Closing the page aborts a write in flight, so until it is
 * done a step also stands in `localStorage`, which is written at once.
 */
export class Saver {
  private queue = $state.raw<Numbered[]>([]);
  /** The steps that are not yet on disk. */
  readonly pending: Step[] = $derived(this.queue.map(({ step }) => step));
  /** Why saving has halted. The steps wait in memory. */
  failure = $state<string>();
  private readonly writer = newId();
  private count = 0;
  private writing?: Promise<void>;

  constructor(
    private readonly onStored: (step: Step) => void,
    private readonly onRefused: (step: Step, reason: string) => void,
  ) {}

  /** Whether closing the page now could lose something. */
  get isAtRisk(): boolean {
    return !!this.failure || this.queue.some(isLarge);
  }

  /** Takes over what earlier pages left unsaved. */
  async recover(): Promise<void> {
    const keys = local.keys(JOURNAL);
    const left = keys.flatMap((key) =>
      (local.get<(Numbered | Step)[]>(key) ?? []).map((entry, at) =>
        // With database versions before 3, a journal had bare steps.
        'step' in entry ? entry : { writer: key, number: at + 1, step: entry },
      ),
    );
    for (const key of keys) local.set(key, undefined);
    this.setQueue(left);
    await this.flush();
    dropOldReceipts(db).catch(console.warn);
  }

  save(step: Step): void {
    this.setQueue([...this.queue, { writer: this.writer, number: ++this.count, step }]);
    void this.flush();
  }

  /** Resolves when every step is stored or saving has halted. */
  flush(): Promise<void> {
    if (!this.queue.length) return Promise.resolve();
    return (this.writing ??= this.writeAll());
  }

  private setQueue(queue: Numbered[]): void {
    this.queue = queue;
    const end = queue.findIndex(isLarge);
    const kept = end < 0 ? queue : queue.slice(0, end);
    local.set(JOURNAL + this.writer, kept.length ? kept : undefined);
  }

  private async writeAll(): Promise<void> {
    try {
      for (let [next] = this.queue; next; [next] = this.queue) {
        const result = await storeOnce(db, next);
        this.setQueue(this.queue.slice(1));
        if (result?.ok) this.onStored(next.step);
        else if (result) this.onRefused(next.step, result.reason);
      }
      this.failure = undefined;
    } catch (error) {
      this.failure = messageOf(error);
    } finally {
      this.writing = undefined;
    }
  }
}
