import { CaseParser } from '../engines/case-structures/case-parser';
import { absorbRawText } from '../engines/case-structures/raw-text';
import { Pipeline } from '../engines/pipeline';
import { addGuesses, giveWords, toExamples, train as trainEngine } from '../engines/train';
import { refuse } from '../model/errors';
import { confirmedLengths, documentsOf } from '../model/sections';
import { LAYERS, type Layer } from '../model/sentence';
import { loadResources, requireWritable, warn, writeBytes } from './files';
import { isOfSentence, type CommandLayer, type EngineFlags } from './options';
import { readSentences, type InputFlags } from './sources';

export function train(
  files: string[],
  flags: InputFlags & EngineFlags & { out: string; only?: boolean },
): void {
  requireWritable(flags.out);
  const byFile = files.map((file) => readSentences(file, flags));
  const sentences = byFile.flat();
  const lengths = byFile.flatMap(documentsOf).flatMap(confirmedLengths);
  const having: CommandLayer[] = LAYERS.filter((layer) =>
    sentences.some(({ status }) => status[layer] === 'confirmed'),
  );
  if (lengths.length) having.push('sections');
  const missing =
    flags.layers?.find((layer) => !having.includes(layer)) ?? (having.length ? undefined : 'words');
  if (missing) refuse(`${files.join(', ')}: No sentence has complete ${missing} to learn from.`);
  const layers = (flags.layers ?? having).filter(isOfSentence);
  for (const layer of layers) {
    const unfinished = sentences.filter(({ status }) => status[layer] === 'edited').length;
    if (unfinished) warn(`Skipping the unfinished or faulty ${layer} of ${unfinished} sentences.`);
  }

  const named = flags.engine?.filter((choice): choice is [Layer, string] =>
    isOfSentence(choice[0]),
  );
  const pipeline = new Pipeline(loadResources(flags), [], named);
  if ((flags.layers ?? having).includes('sections')) pipeline.sectionLengths = lengths;
  const isNamed = (layer: string, name: string): boolean =>
    !!flags.engine?.some((choice) => choice.join() === `${layer},${name}`);
  const needed = layers.flatMap((layer) => pipeline.behind(layer));
  const learners = pipeline.learners.filter((learner) => {
    const { name, engine } = learner;
    if (!layers.includes(engine.layer)) return false;
    if (isNamed(engine.layer, name)) return true;
    // Step mode's own parser takes long to train, and the command line has no use for it.
    return !flags.only && (needed.includes(learner) || engine !== pipeline.stepParser);
  });
  const examples = toExamples(sentences);
  if (learners.some(({ engine }) => engine.wantsGuesses)) addGuesses(examples, pipeline.resources);
  for (const { name, engine } of learners) {
    if (engine.layer === 'discourse') giveWords(examples, pipeline);
    trainEngine(engine, examples, (done, total) =>
      warn(`${engine.layer}, ${name}: round ${done} of ${total} done.`),
    );
  }
  const caseParsers = learners
    .map(({ engine }) => engine)
    .filter((engine) => engine instanceof CaseParser);
  const raw = sentences.filter(({ status }) => status.dependencies === 'empty');
  if (caseParsers.length && raw.length) {
    warn(`Collecting case structures from ${raw.length} unannotated sentences.`);
    const trees = sentences.filter(({ status }) => status.dependencies === 'confirmed');
    absorbRawText(
      caseParsers,
      pipeline.resources,
      trees,
      raw.map((sentence) => pipeline.suggest(sentence, ['words', 'tags']).sentence),
    );
  }
  writeBytes(flags.out, pipeline.save('file', learners));
}
