/** The grammar and the conversion rules of a corpus, and what they alone make of a sentence. */
import type { RuleTexts } from '../../model/corpus';
import { basisOf } from '../../model/hpsg/derivation';
import type { Sentence } from '../../model/sentence';
import { isComplete } from '../../model/status';
import { oncePerRules, phraseGrammarOf } from '../brackets/phrase-grammar';
import { analyse, type Analysis } from './analysis';
import { Converter } from './convert';
import { Grammar } from './grammar';
import { CONVERSION } from './rules/conversion';
import { GRAMMAR } from './rules/grammar';

export class Deriving {
  readonly grammar: Grammar;
  readonly converter: Converter;

  constructor(private readonly rules: RuleTexts = {}) {
    this.grammar = new Grammar(rules.grammar ?? GRAMMAR);
    this.converter = new Converter(rules.conversion ?? CONVERSION, this.grammar);
  }

  /** From its brackets or, failing those, its dependency tree. Returns nothing if it has neither. */
  convert(sentence: Sentence): Analysis | undefined {
    const brackets =
      sentence.brackets?.root ??
      (isComplete(sentence, 'dependencies')
        ? phraseGrammarOf({ rules: this.rules }).transfer(sentence)
        : undefined);
    return (
      brackets &&
      analyse(this.grammar, {
        root: this.converter.convert(sentence, brackets),
        basis: basisOf(sentence),
      })
    );
  }

  /** Checks the derivation that a sentence has, or makes one. One of another grammar has no signs. */
  derive(sentence: Sentence): (Pick<Analysis, 'derivation'> & Partial<Analysis>) | undefined {
    const { derivation } = sentence;
    if (!derivation) return this.convert(sentence);
    return derivation.foreign ? { derivation } : analyse(this.grammar, derivation);
  }
}

export const derivingOf = oncePerRules((rules) => new Deriving(rules));
