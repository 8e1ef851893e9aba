import { notices } from './notices.svelte';

let last: Promise<void> = Promise.resolve();
let waiting = 0;

/**
 * Runs what the user does in the order they did it. A key pressed while a proposal is on its way
 * then acts on that proposal, however fast they type.
 */
export function enqueue(task: () => unknown): Promise<void> {
  waiting++;
  last = last
    .then(task)
    .catch(notices.fail)
    .then(() => void waiting--);
  return last;
}

/** Whether something that the user did has yet to end. */
export function isBusy(): boolean {
  return waiting > 0;
}

/** Whether something that the user did has yet to begin. */
export function hasBacklog(): boolean {
  return waiting > 1;
}
