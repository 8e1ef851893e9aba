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
