import type { SentenceRecord } from './corpus';
import type { Result } from './errors';

/** A change to the stored sentences, as a reversible diff: these go, and those come. */
export interface Step {
  removed: SentenceRecord[];
  added: SentenceRecord[];
}

export function invert({ removed, added }: Step): Step {
  return { removed: added, added: removed };
}

export function touchedIds({ removed, added }: Step): string[] {
  return [...new Set([...removed, ...added].map((record) => record.id))];
}

/**
 * Checks a step against the `current` versions of the sentences that it touches, and returns it
 * as it takes effect. Engines may have changed their proposals since, but no person anything.
 */
export function rebase(step: Step, current: readonly SentenceRecord[]): Result<Step> {
  const fits =
    current.length === step.removed.length &&
    step.removed.every(({ id, revision }) =>
      current.some((record) => record.id === id && record.revision === revision),
    );
  return fits
    ? { ok: true, value: { removed: [...current], added: step.added } }
    : { ok: false, reason: 'This sentence was changed elsewhere, perhaps in another tab.' };
}

/** Applies a step to a list of sentences, keeping it in document order. */
export function applyStep(
  records: readonly SentenceRecord[],
  step: Step,
): Result<SentenceRecord[]> {
  const touched = new Set(touchedIds(step));
  const checked = rebase(
    step,
    records.filter(({ id }) => touched.has(id)),
  );
  if (!checked.ok) return checked;
  const kept = records.filter(({ id }) => !touched.has(id));
  return { ok: true, value: [...kept, ...step.added].sort((a, b) => (a.order < b.order ? -1 : 1)) };
}
