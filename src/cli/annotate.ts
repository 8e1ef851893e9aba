import { changedNames, harmonise } from '../engines/entities/harmonise';
import type { Recogniser } from '../engines/entities/recogniser';
import { starterFilesFor } from '../engines/names';
import { Pipeline } from '../engines/pipeline';
import { writeNames } from '../model/entities';
import { inFile, InputError } from '../model/errors';
import { isChinese } from '../model/script';
import { TREE_LAYERS, type Sentence } from '../model/sentence';
import { layersUnder, withValuesPinned } from '../model/status';
import { textOf } from '../model/surface';
import {
  appPath,
  loadResources,
  printSentence,
  readBytes,
  readSentences,
  warn,
  type InputFlags,
  type OutputFlags,
} from './files';
import type { EngineFlags } from './options';

function documentsOf(sentences: Sentence[]): Sentence[][] {
  const documents: Sentence[][] = [];
  for (const sentence of sentences) {
    if (!documents.length || sentence.comments.some((line) => /^#\s*newdoc\b/.test(line)))
      documents.push([]);
    documents.at(-1)!.push(sentence);
  }
  return documents;
}

export function annotate(
  file: string,
  flags: InputFlags & OutputFlags & EngineFlags & { model?: string },
): void {
  const sentences = readSentences(file, flags);
  const resources = loadResources(flags);
  const models = flags.model
    ? [flags.model]
    : starterFilesFor(resources.settings.engines).map(appPath);
  const pipeline = inFile(models[0], () => new Pipeline(resources, models.map(readBytes)));
  if (
    !flags.model &&
    sentences.length &&
    !isChinese(sentences.slice(0, 200).map(textOf).join(''))
  ) {
    warn('The starter model knows Chinese only. Make one for this text with “penjing train”.');
  }
  const wanted = flags.layers ?? (flags.to === 'iob' ? (['entities'] as const) : TREE_LAYERS);
  for (const layer of wanted.filter((layer) => !pipeline.learnerOf(layer).loaded)) {
    const lack = `This model has not learned ${layer} with the engine “${pipeline.learnerOf(layer).name}”.`;
    if (resources.settings.engines[layer] || (flags.layers && layer !== 'words')) {
      throw new InputError(`${lack} Make one with “penjing train”.`, undefined, models[0]);
    }
    if (layer !== 'words') warn(`${lack} That layer stays as it is.`);
  }

  const { knownTypes } = pipeline.engines.entities as Recogniser;
  const unknown = flags.joinNames?.find((type) => !knownTypes.includes(type));
  if (unknown)
    throw new InputError(
      `This model has no names of the type “${unknown}”, only: ${knownTypes.join(', ') || 'none'}.`,
      undefined,
      models[0],
    );

  // A layer stands on those below it, so their gaps are filled too.
  const layers = wanted.flatMap(layersUnder);
  for (const document of documentsOf(sentences)) {
    const precedingWords = new Set<string>();
    const annotated = document.map((input) => {
      const { sentence } = pipeline.suggest(withValuesPinned(input), layers, { precedingWords });
      for (const { form } of sentence.tokens) precedingWords.add(form);
      return sentence;
    });
    const changes = layers.includes('entities') ? harmonise(annotated) : [];
    annotated.forEach((sentence, at) => {
      const own = changes.filter((change) => change.sentence === at);
      if (own.length) writeNames(sentence, changedNames(sentence, own));
      printSentence(sentence, flags);
    });
  }
}
