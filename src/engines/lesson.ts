import { hashText } from '../learn/hash';
import { LAYERS, wordsOf, type Layer, type Sentence } from '../model/sentence';
import { confirmedLayers } from '../model/status';
import { textOf } from '../model/surface';

/**
 * A fingerprint of what a sentence has to teach: one part for each layer, empty unless that layer
 * is confirmed. Nothing when no layer is.
 */
export function lessonOf(sentence: Sentence): string | undefined {
  if (!confirmedLayers(sentence).length) return undefined;
  const words = wordsOf(sentence);
  const content: Record<Layer, string> = {
    words: textOf(sentence) + words.map((word) => word.form).join('\t'),
    tags: words.map((word) => `${word.upos}\t${word.xpos}`).join('\t'),
    dependencies:
      words.map((word) => `${word.head}\t${word.deprel}`).join('\t') +
      JSON.stringify(sentence.phrases),
  };
  let hash = 0;
  return LAYERS.map((layer) => {
    // What a layer teaches depends on the layers below it too.
    hash = hashText(`${hash}${content[layer]}`);
    return sentence.status[layer] === 'confirmed' ? (hash >>> 0).toString(36) : '';
  }).join(' ');
}

export function lessonIn(lesson: string | undefined, layer: Layer): string {
  return lesson?.split(' ')[LAYERS.indexOf(layer)] ?? '';
}
