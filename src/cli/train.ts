import { Pipeline } from '../engines/pipeline';
import { addGuesses, toExamples, train as trainEngine } from '../engines/train';
import { refuse } from '../model/errors';
import { LAYERS } from '../model/sentence';
import {
  loadResources,
  readSentences,
  requireWritable,
  warn,
  writeBytes,
  type InputFlags,
} from './files';
import type { EngineFlags } from './options';

export function train(
  files: string[],
  flags: InputFlags & EngineFlags & { out: string; only?: boolean },
): void {
  requireWritable(flags.out);
  const sentences = files.flatMap((file) => readSentences(file, flags));
  const having = LAYERS.filter((layer) =>
    sentences.some(({ status }) => status[layer] === 'confirmed'),
  );
  const missing =
    flags.layers?.find((layer) => !having.includes(layer)) ?? (having.length ? undefined : 'words');
  if (missing) refuse(`${files.join(', ')}: No sentence has complete ${missing} to learn from.`);
  const layers = flags.layers ?? having;
  for (const layer of layers) {
    const unfinished = sentences.filter(({ status }) => status[layer] === 'edited').length;
    if (unfinished) warn(`Skipping the unfinished or faulty ${layer} of ${unfinished} sentences.`);
  }

  const pipeline = new Pipeline(loadResources(flags), [], flags.engine);
  const isNamed = (layer: string, name: string): boolean =>
    !!flags.engine?.some((choice) => choice.join() === `${layer},${name}`);
  const learners = pipeline.learners.filter(
    ({ name, engine }) =>
      layers.includes(engine.layer) && (!flags.only || isNamed(engine.layer, name)),
  );
  const examples = toExamples(sentences);
  if (layers.includes('dependencies') || layers.includes('entities'))
    addGuesses(examples, pipeline.resources);
  for (const { name, engine } of learners) {
    trainEngine(engine, examples, (done, total) =>
      warn(`${engine.layer}, ${name}: round ${done} of ${total} done.`),
    );
  }
  writeBytes(flags.out, pipeline.save('file', learners));
}
