/** The user's own history: one entry for each layer of each sentence that they confirmed. */
import type { Pipeline } from '../engines/pipeline';
import { LAYERS, type Layer } from '../model/sentence';
import { touchedIds, type Step } from '../model/step';
import { firstProposal, type Outcome } from '../review/effort';
import { startingWith, type Database } from './database';

export interface Effort extends Outcome {
  corpusId: string;
  sentenceId: string;
  layer: Layer;
  time: number;
  /** The edits that the user made, and the size of the rule base then. */
  corrections: number;
  rules: number;
}

/** Measures what a step confirms, which must not have been learned yet, and strikes what it takes back. */
export function noteEfforts(db: Database, pipeline: Pipeline, step: Step): Promise<void> {
  const [added, struck]: [Effort[], [string, string, Layer][]] = [[], []];
  for (const sentenceId of touchedIds(step)) {
    const [before, after] = [step.removed, step.added].map((records) =>
      records.find(({ id }) => id === sentenceId),
    );
    for (const layer of LAYERS) {
      const [was, is] = [before, after].map(
        (record) => record?.sentence.status[layer] === 'confirmed',
      );
      if (was && !is) struck.push([before!.corpusId, sentenceId, layer]);
      if (was || !is || !before) continue;
      const { corpusId, sentence, corrections } = after!;
      const rules = pipeline.stepParser.rules.size;
      added.push({
        corpusId,
        sentenceId,
        layer,
        rules,
        time: Date.now(),
        corrections: corrections?.[layer] ?? 0,
        ...firstProposal(pipeline, sentence, layer),
      });
    }
  }
  return db.transaction('rw', db.efforts, async () => {
    await db.efforts.bulkDelete(struck);
    await db.efforts.bulkPut(added);
  });
}

/** The oldest first. */
export function effortsIn(db: Database, corpusId: string): Promise<Effort[]> {
  return db.efforts
    .where('[corpusId+sentenceId+layer]')
    .between(...startingWith(corpusId))
    .sortBy('time');
}
