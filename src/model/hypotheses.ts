import { newSentence, type Sentence } from './sentence';

/** A recogniser's guesses at one utterance. Scores are log probabilities, so higher is better. */
export interface Hypothesis {
  text: string;
  acoustic: number;
  language: number;
  analyzer?: number;
}

export interface Utterance {
  name: string;
  /** In the recogniser's order. */
  hypotheses: Hypothesis[];
  /** What was said: by the file, or by a person's choice, which counts for more. */
  reference?: string;
  chosen?: string;
}

/** The sentence of what was said, under the utterance's name so that it can be matched with its sound. */
export function sentenceOf({ name, chosen }: Utterance, said: string): Sentence | undefined {
  const text = said.replace(/\s+/g, ' ').trim();
  if (!text) return undefined;
  const comments = [
    `# sent_id = ${name.replace(/\s+/g, '_')}`,
    `# text = ${text}`,
    `# transcript = ${chosen === undefined ? 'unchecked' : 'proofread'}`,
  ];
  return { ...newSentence(comments), fromText: true };
}
