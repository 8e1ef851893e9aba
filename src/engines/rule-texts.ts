/** The rules that a user edits as text. */
import type { RuleTexts } from '../model/corpus';
import { CHECKS, readChecks } from '../query/checks';
import { readTaxonomy } from './brackets/latent/taxonomy';
import { PhraseGrammar } from './brackets/phrase-grammar';
import { DEEP } from './brackets/rules/deep';
import { HEADS } from './brackets/rules/heads';
import { PROJECTION } from './brackets/rules/projection';
import { TAXONOMY } from './brackets/rules/taxonomy';
import { Deriving } from './hpsg/deriving';
import { CONVERSION } from './hpsg/rules/conversion';
import { GRAMMAR } from './hpsg/rules/grammar';

export const PRESETS: Required<RuleTexts> = {
  projection: PROJECTION,
  heads: HEADS,
  deep: DEEP,
  taxonomy: TAXONOMY,
  conversion: CONVERSION,
  grammar: GRAMMAR,
  checks: CHECKS,
};

/** Throws an input error with the line and the column of the first fault. */
export function checkRules(kind: keyof RuleTexts, text: string): void {
  if (kind === 'taxonomy') readTaxonomy(text);
  else if (kind === 'checks') readChecks(text, () => undefined);
  else if (kind === 'conversion' || kind === 'grammar') new Deriving({ [kind]: text });
  else new PhraseGrammar({ [kind]: text });
}
