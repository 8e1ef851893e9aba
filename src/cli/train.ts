import { Pipeline } from '../engines/pipeline';
import { train as trainPipeline } from '../engines/train';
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

export function train(files: string[], flags: InputFlags & EngineFlags & { out: string }): void {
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

  const pipeline = new Pipeline(loadResources(flags.engine));
  const examples = sentences.map((sentence, at) => ({ id: `${at + 1}`, sentence }));
  warn(`Learning ${layers.join(', ')} from ${examples.length} sentences.`);
  trainPipeline(pipeline, examples, layers, (done, total) =>
    warn(`Round ${done} of ${total} done.`),
  );
  writeBytes(flags.out, pipeline.save('file', layers));
}
