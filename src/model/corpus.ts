import { FULL_MATCH } from './rule';
import type { Layer, Sentence } from './sentence';
import type { Tagset } from './tagsets';

/** How the engines work on one corpus. */
export interface EngineSettings {
  /** The engine of each layer, where it is not the default. */
  engines: Partial<Record<Layer, string>>;
  /** ζ: the score from which a CSTT rule matches. */
  threshold: number;
  /** A rule that was used once is dropped when this many more sentences have not used it. */
  ruleLifetime: number;
  /** A running pass stops at a step that is less probable than this. */
  certainty: number;
  /** The kinds of expression that are always one word in this corpus. */
  factoids: Factoid[];
  /** The types of entity whose names are one word in this corpus. */
  joinedNames: string[];
  /** α: the weight of the analyzer's word model against its part-of-speech model. */
  alpha: number;
  /** A discourse tag whose rule is less precise than this is put to the user. */
  rulePrecision: number;
  /** How topic sections are found. */
  sections: SectionMethod;
}

export type SectionMethod = 'blend' | 'fisher' | 'cosine' | 'text-tiling';

/** The rules that a user edits as text, where they differ from the presets. */
export type RuleTexts = Partial<
  Record<'projection' | 'heads' | 'deep' | 'taxonomy' | 'conversion' | 'grammar' | 'checks', string>
>;

export const FACTOIDS = ['number', 'percent', 'date', 'foreign'] as const;
export type Factoid = (typeof FACTOIDS)[number];

/** A word that the engines must find wherever it occurs. `|` in it marks places to split instead. */
export interface DictionaryEntry {
  word: string;
  /** A tag that it must get, if the engines know that tag. */
  tag: string;
  /** Kept for jieba, which has a use for it. */
  frequency?: number;
}

export const DEFAULT_SETTINGS: EngineSettings = {
  engines: {},
  threshold: FULL_MATCH,
  ruleLifetime: 2000,
  certainty: 0.9,
  factoids: [],
  joinedNames: [],
  alpha: 2,
  rulePrecision: 0.7,
  sections: 'blend',
};

export interface Corpus {
  id: string;
  name: string;
  /** A BCP 47 tag, or empty when unknown. */
  language: string;
  tagset: Tagset;
  /** Whether the engines begin from the starter model rather than from nothing. */
  starter: boolean;
  settings: EngineSettings;
  created: number;
}

export interface Document {
  id: string;
  corpusId: string;
  name: string;
  /** Documents sort by this within their corpus. */
  position: number;
  /** How many sentences it has, and how many of them are confirmed. */
  sentences: number;
  confirmed: number;
  /** The lengths of its confirmed sections when they were last counted, for the length prior. */
  sectionLengths?: number[];
}

/** One annotator's version of a sentence, and its place. */
export interface SentenceRecord {
  id: string;
  /** Empty in a corpus with one annotator. */
  annotator: string;
  corpusId: string;
  documentId: string;
  /** Sentences sort by this within their document. There is room between any two. */
  order: string;
  /** Changes with each step that a person takes, and with nothing that an engine does. */
  revision: string;
  sentence: Sentence;
  /** The share of its words that the engines expected to be wrong, when they last proposed it. */
  doubt?: number;
  /** How many edits people have made in each layer. */
  corrections?: Partial<Record<Layer, number>>;
}
