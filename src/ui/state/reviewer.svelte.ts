import { proxy, type Remote } from 'comlink';
import type { ReviewApi } from '../../../workers/review';
import { messageOf } from '../../model/errors';
import { startReview } from './workers';
import { workspace } from './workspace.svelte';

/** A review worker with at most one task. It is cancelled by ending the worker, which no query can hold up. */
export class Reviewer {
  /** From 0 to 1 while a task runs. */
  progress = $state<number>();
  error = $state('');
  private worker?: ReturnType<typeof startReview>;
  private giveUp?: () => void;

  get api(): Remote<ReviewApi> {
    return (this.worker ??= startReview()).api;
  }

  /** Takes the place of any running task. Resolves to nothing if it fails or is cancelled. */
  async run<Result>(
    task: (api: Remote<ReviewApi>, report: (progress: number) => void) => Promise<Result>,
  ): Promise<Result | undefined> {
    this.cancel();
    const cancelled = new Promise<undefined>((resolve) => (this.giveUp = () => resolve(undefined)));
    const { api, giveUp } = this;
    const isCurrent = (): boolean => this.giveUp === giveUp;
    [this.progress, this.error] = [0, ''];
    const report = proxy((progress: number) => void (isCurrent() && (this.progress = progress)));
    try {
      return await Promise.race([
        cancelled,
        workspace.records.saver.flush().then(() => task(api, report)),
      ]);
    } catch (error) {
      if (isCurrent()) this.error = messageOf(error);
    } finally {
      if (isCurrent()) this.progress = this.giveUp = undefined;
    }
  }

  /** The next worker starts at once, so that the next task need not wait for it. */
  cancel(): void {
    if (!this.giveUp) return;
    this.end();
    this.worker = startReview();
  }

  end(): void {
    this.giveUp?.();
    this.worker?.end();
    this.progress = this.giveUp = this.worker = undefined;
  }
}
