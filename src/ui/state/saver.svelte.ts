import { messageOf } from '../../model/errors';
import type { Step } from '../../model/step';
import { newId, storeStep } from '../../store/sentences';
import { db, local } from './storage';

const JOURNAL = 'unsaved:';

/**
 * Writes steps to the database in order. Closing the page aborts a write in flight, so until it is
 * done a step also stands in `localStorage`, which is written at once.
 */
export class Saver {
  /** The steps that are not yet on disk. */
  pending = $state.raw<Step[]>([]);
  /** Why saving has halted. The steps wait in memory. */
  failure = $state<string>();
  private readonly key = JOURNAL + newId();
  private writing?: Promise<void>;

  constructor(
    private readonly onStored: (step: Step) => void,
    private readonly onRefused: (step: Step, reason: string) => void,
  ) {}

  /** Stores what earlier pages left. A step that did reach the disk no longer fits, and is skipped. */
  async recover(): Promise<void> {
    for (const key of local.keys(JOURNAL)) {
      for (const step of local.get<Step[]>(key) ?? []) await storeStep(db, step);
      local.set(key, undefined);
    }
  }

  save(step: Step): void {
    this.setPending([...this.pending, step]);
    void this.flush();
  }

  /** Resolves when every step is stored or saving has halted. */
  flush(): Promise<void> {
    if (!this.pending.length) return Promise.resolve();
    return (this.writing ??= this.writeAll());
  }

  private setPending(steps: Step[]): void {
    this.pending = steps;
    local.set(this.key, steps.length ? steps : undefined);
  }

  private async writeAll(): Promise<void> {
    try {
      for (let [step] = this.pending; step; [step] = this.pending) {
        const result = await storeStep(db, step);
        this.setPending(this.pending.slice(1));
        if (result.ok) this.onStored(step);
        else this.onRefused(step, result.reason);
      }
      this.failure = undefined;
    } catch (error) {
      this.failure = messageOf(error);
    } finally {
      this.writing = undefined;
    }
  }
}
