import { seededRandom, shuffled } from '../learn/random';
import type { Layer } from '../model/sentence';
import type { Example } from './engine';
import type { Pipeline } from './pipeline';

/** How often batch training goes over the examples after it has first learned them. */
export const REHEARSALS = 8;

/** Teaches a pipeline many examples. The same examples always give the same weights. */
export function train(
  pipeline: Pipeline,
  examples: readonly Example[],
  layers: readonly Layer[],
  onRound?: (done: number, total: number) => void,
): void {
  const random = seededRandom(1);
  for (const example of shuffled(examples, random)) pipeline.learn(example, {}, layers);
  for (let round = 1; round <= REHEARSALS; round++) {
    onRound?.(round, REHEARSALS + 1);
    for (const example of shuffled(examples, random))
      pipeline.rehearse(example, { random }, layers);
  }
  onRound?.(REHEARSALS + 1, REHEARSALS + 1);
}
