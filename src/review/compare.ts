/** Compares the engines of a layer on confirmed sentences that none of them has seen. */
import type { Resources } from '../engines/engine';
import { Pipeline } from '../engines/pipeline';
import { toExamples, train } from '../engines/train';
import { newSentence, type Sentence } from '../model/sentence';
import { withoutLayers } from '../model/status';
import { textOf } from '../model/surface';
import { HELD_BACK, type ComparedLayer } from './compare-limits';
import { evaluate } from './evaluate';

export interface Trial {
  engine: string;
  /** Word F1, tag accuracy, LAS, or the F1 of names or of connective words. */
  score: number;
  wordsPerSecond: number;
}

/** Trains an engine from nothing on most of the sentences, and scores it on the rest. */
export function tryEngine(
  resources: Resources,
  layer: ComparedLayer,
  engine: string,
  sentences: readonly Sentence[],
): Trial {
  const isHeld = (_: Sentence, at: number): boolean => at % HELD_BACK === HELD_BACK - 1;
  const held = sentences.filter(isHeld);
  const examples = toExamples(sentences.filter((sentence, at) => !isHeld(sentence, at)));
  const pipeline = new Pipeline({
    ...resources,
    settings: { ...resources.settings, engines: { [layer]: engine } },
  });
  for (const learner of pipeline.behind(layer)) train(learner.engine, examples);

  const inputs = held.map((gold) =>
    layer === 'words' ? newSentence([`# text = ${textOf(gold)}`]) : withoutLayers(gold, [layer]),
  );
  const start = Date.now();
  const proposed = inputs.map((input) => pipeline.suggest(input, [layer]).sentence);
  const seconds = Math.max(1, Date.now() - start) / 1000;
  const scores = evaluate(held, proposed);
  const tags = held.some(({ tokens }) => tokens[0].upos) ? 'UPOS' : 'XPOS';
  const metric = {
    words: 'Words',
    tags,
    dependencies: 'LAS',
    entities: 'Entities',
    discourse: 'Connectives',
    brackets: 'Brackets',
  }[layer];
  return {
    engine,
    score: scores[metric]?.f1 ?? 0,
    wordsPerSecond: held.flatMap(({ tokens }) => tokens).length / seconds,
  };
}
