import { Pipeline } from '../engines/pipeline';
import type { FormatName } from '../formats';
import { inFile, InputError } from '../model/errors';
import { isChinese } from '../model/script';
import { textOf } from '../model/surface';
import { LAYERS } from '../model/sentence';
import { withValuesPinned } from '../model/status';
import {
  appPath,
  loadResources,
  printSentence,
  readBytes,
  readSentences,
  warn,
  type InputFlags,
} from './files';
import type { EngineFlags } from './options';

export function annotate(
  file: string,
  flags: InputFlags & EngineFlags & { model?: string; to: FormatName },
): void {
  const sentences = readSentences(file, flags);
  const model = flags.model ?? appPath('starter.model');
  const pipeline = inFile(model, () => new Pipeline(loadResources(flags.engine), readBytes(model)));
  if (
    !flags.model &&
    sentences.length &&
    !isChinese(sentences.slice(0, 200).map(textOf).join(''))
  ) {
    warn('The starter model knows Chinese only. Make one for this text with “penjing train”.');
  }
  const wanted = flags.layers ?? LAYERS;
  for (const layer of wanted.filter((layer) => !pipeline.loaded.includes(layer))) {
    const lack = `This model has not learned ${layer} with the engine “${pipeline.names[layer]}”.`;
    if (flags.engine?.[layer] || (flags.layers && layer !== 'words')) {
      throw new InputError(`${lack} Make one with “penjing train”.`, undefined, model);
    }
    if (layer !== 'words') warn(`${lack} That layer stays as it is.`);
  }
  // A layer stands on those below it, so their gaps are filled too.
  const layers = LAYERS.slice(0, LAYERS.findLastIndex((layer) => wanted.includes(layer)) + 1);
  for (const sentence of sentences) {
    printSentence(pipeline.suggest(withValuesPinned(sentence), layers).sentence, flags.to);
  }
}
