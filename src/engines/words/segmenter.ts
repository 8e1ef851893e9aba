import { ChainModel, type Sequence } from '../../learn/chain';
import type { Journal } from '../../learn/journal';
import type { Training } from '../../learn/linear';
import { hasUnspaced } from '../../model/script';
import type { Sentence } from '../../model/sentence';
import { isSpacedOut, surfaceTokens, textOf } from '../../model/surface';
import {
  practise,
  PRECISION,
  type Engine,
  type Example,
  type Lesson,
  type Proposal,
  type Purpose,
  type Resources,
} from '../engine';
import { frequencyClass, tagClass } from '../lexicon';
import { spell } from '../spelling';
import { Gap, hasSpaceBefore, isUnspaced, markWord, toLine, type Line } from './line';
import { lexiconMatches, vocabularyMatches } from './matches';
import { Expansions, type ExpansionsState } from './multiwords';
import { heldTokens, resegment, type Span } from './resegment';
import { tokenize } from './tokenizer';
import { Vocabulary, type VocabularyState } from './vocabulary';

/** A character's label has one bit for a boundary before it and one for a boundary after it. */
const BEFORE = 1;
const AFTER = 2;
const LABELS = 4;

/** The head start of the tokenizer's and of the lexicon's verdict on a gap. */
const TOKENIZER_TRUST = 2;
const LEXICON_TRUST = 0.5;

interface State {
  weights: Uint8Array[];
  vocabulary: VocabularyState;
  expansions: ExpansionsState;
  spacedWords: number;
}

/** Finds words by labelling characters. Untaught, it follows the tokenizer and the lexicon. */
export class Segmenter implements Engine<State> {
  readonly layer = 'words';
  readonly needs = [];
  private readonly chain = new ChainModel({ step: 0.2, dropout: 0.25 });
  private readonly vocabulary = new Vocabulary();
  private readonly expansions = new Expansions();
  /** How many learned words have a space in them. While none has, a space always ends a word. */
  private spacedWords = 0;

  constructor(private readonly resources: Resources) {}

  private sequence(line: Line, fixed: Uint8Array): Sequence {
    const { length, codes, kinds } = line;
    const spelled = tokenize(line);
    const listed = lexiconMatches(line, spelled, this.resources.lexicon);
    const known = vocabularyMatches(
      line,
      fixed.map((_, at) => this.forcedGap(line, at)),
      this.vocabulary,
    );
    const code = (at: number): number => (at < 0 || at >= length ? 0 : codes[at]);
    const kind = (at: number): number => (at < 0 || at >= length ? 0 : kinds[at]);
    const gap = (at: number): number => spelled[at] * 2 + Number(hasSpaceBefore(line, at));
    const leaning = (at: number): number => {
      if (spelled[at] !== Gap.Open)
        return spelled[at] === Gap.Cut ? TOKENIZER_TRUST : -TOKENIZER_TRUST;
      return listed.wordStart[at] === at ? LEXICON_TRUST : -LEXICON_TRUST;
    };
    const prior = (at: number, isCut: number): number => {
      if (fixed[at] === Gap.Open) return isCut ? leaning(at) : 0;
      return (fixed[at] === Gap.Cut) === isCut > 0 ? 0 : -Infinity;
    };
    return {
      length,
      size: LABELS,
      canFollow: (previous, label) => !(previous & AFTER) === !(label & BEFORE),
      bias(at, scores, offset) {
        for (let label = 0; label < LABELS; label++) {
          scores[offset + label] += prior(at, label & BEFORE) + prior(at + 1, label & AFTER);
        }
      },
      describe(at, features) {
        const c = codes[at];
        const before = code(at - 1);
        const after = code(at + 1);
        const gaps = gap(at) * 8 + gap(at + 1);
        const place = listed.place(at);
        const value = listed.wordValue[at];
        const start = listed.wordStart[at];
        const end = start + listed.wordLength[at];
        const knownPlace = known.place(at);
        features.add(c);
        features.add(before);
        features.add(after);
        features.add(before, c);
        features.add(c, after);
        features.add(code(at - 2), before);
        features.add(after, code(at + 2));
        features.add(before, after);
        features.add(kind(at - 1), kinds[at], kind(at + 1), gaps);
        features.add(c, kind(at - 1), kind(at + 1), gaps);
        features.add(+(c === before), +(c === after), +(c === code(at - 2)), +(c === code(at + 2)));
        features.add(listed.lengths(at), known.lengths(at));
        features.add(listed.lengths(at), c);
        features.add(known.lengths(at), c);
        features.add(place, c);
        features.add(place, knownPlace, frequencyClass(known.wordValue[at]) >> 1);
        features.add(place, tagClass(value), knownPlace);
        features.add(place, tagClass(value), frequencyClass(value) >> 2);
        features.add(place, listed.wordHash[at]);
        features.add(place, codes[end - 1]);
        features.add(place, codes[start]);
        features.add(place, listed.place(at - 1), listed.place(at + 1), known.lengths(at));
        features.add(
          place,
          tagClass(value),
          start ? tagClass(listed.wordValue[start - 1]) : 0,
          listed.place(start - 1),
        );
        features.add(
          place,
          tagClass(value),
          end < length ? tagClass(listed.wordValue[end]) : 0,
          listed.place(end),
        );
        features.add(knownPlace, known.wordHash[at]);
        features.add(knownPlace, known.place(at - 1), known.place(at + 1), place);
        features.add(place, listed.lengths(at - 1), listed.lengths(at), listed.lengths(at + 1));
      },
    };
  }

  private forcedGap(line: Line, at: number): Gap {
    if (at === 0 || at === line.length) return Gap.Cut;
    if (!hasSpaceBefore(line, at)) return Gap.Open;
    const plain = line.text.slice(line.ends[at - 1], line.starts[at]) === ' ';
    const spelled = !isUnspaced(line.kinds[at - 1]) && !isUnspaced(line.kinds[at]);
    return this.spacedWords > 0 && plain && spelled ? Gap.Open : Gap.Cut;
  }

  private forcedGaps(line: Line): Uint8Array {
    return new Uint8Array(line.length + 1).map((_, at) => this.forcedGap(line, at));
  }

  suggest(sentence: Sentence): Proposal {
    const line = toLine(textOf(sentence), this.resources.lexicon);
    const fixed = this.forcedGaps(line);
    const held = heldTokens(sentence);
    for (const { start, end } of held) markWord(fixed, line, start, end);
    const { labels, marginals } = this.chain.label(this.sequence(line, fixed));
    const spans: Span[] = [];
    for (let at = 0; at < line.length; at++) {
      if (labels[at] & BEFORE) spans.push({ start: line.starts[at], end: 0, confidence: 1 });
      const span = spans.at(-1)!;
      span.end = line.ends[at];
      span.confidence = Math.min(span.confidence, marginals[at * LABELS + labels[at]]);
    }
    return resegment(sentence, withHeld(spans, held), (form) => this.expansions.expand(form));
  }

  private count(sentence: Sentence, amount: number, journal?: Journal): void {
    for (const { written } of surfaceTokens(sentence)) {
      this.vocabulary.add(spell(written.form, this.resources.lexicon).codes, amount, journal);
    }
  }

  private train(sentence: Sentence, training: Training): number {
    const { text, spans } = writtenForm(sentence);
    const line = toLine(text, this.resources.lexicon);
    const gaps = new Uint8Array(line.length + 1);
    for (const [start, end] of spans) markWord(gaps, line, start, end);
    const fixed = this.forcedGaps(line).map((gap, at) => (gap === gaps[at] ? gap : Gap.Open));
    const right = (at: number): number =>
      (gaps[at] === Gap.Cut ? BEFORE : 0) | (gaps[at + 1] === Gap.Cut ? AFTER : 0);
    return this.chain.learn(
      this.sequence(line, fixed),
      (at, label) => label === right(at),
      training,
    );
  }

  learn({ sentence }: Example, lesson: Lesson): void {
    const { journal } = lesson;
    for (const { written, words } of surfaceTokens(sentence)) {
      this.expansions.observe(
        written.form,
        words.map((word) => word.form),
        journal,
      );
      if (!written.form.includes(' ')) continue;
      this.spacedWords++;
      journal?.record(() => this.spacedWords--);
    }
    // The first round comes before the words are counted, so that it teaches about unknown words.
    this.train(sentence, { journal });
    this.count(sentence, 1, journal);
    if (lesson.insist) practise(lesson, (training) => this.train(sentence, training));
  }

  rehearse({ sentence }: Example, training: Training): void {
    this.count(sentence, -1);
    this.train(sentence, training);
    this.count(sentence, 1);
  }

  save(purpose: Purpose): State {
    return {
      weights: this.chain.weights.save(...PRECISION[purpose]),
      vocabulary: this.vocabulary.save(),
      expansions: this.expansions.save(),
      spacedWords: this.spacedWords,
    };
  }

  load(state: State): void {
    this.chain.weights.load(state.weights);
    this.vocabulary.load(state.vocabulary);
    this.expansions.load(state.expansions);
    this.spacedWords = state.spacedWords;
  }
}

/** Held tokens keep their exact offsets, even one that starts or ends inside a character. */
function withHeld(spans: Span[], held: readonly { start: number; end: number }[]): Span[] {
  if (!held.length) return spans;
  let next = 0;
  const free = spans.flatMap((span) => {
    while (next < held.length && held[next].end <= span.start) next++;
    const end = Math.min(span.end, held[next]?.start ?? Infinity);
    return end > span.start ? [{ ...span, end }] : [];
  });
  return [...free, ...held.map(({ start, end }) => ({ start, end, confidence: 1 }))].sort(
    (a, b) => a.start - b.start,
  );
}

/** The text to learn from. Chinese with a space after every word is learned without the spaces. */
function writtenForm(sentence: Sentence): { text: string; spans: [number, number][] } {
  const surface = surfaceTokens(sentence);
  const text = textOf(sentence);
  if (!hasUnspaced(text) || !isSpacedOut(sentence)) {
    return { text, spans: surface.map(({ start, end }) => [start, end]) };
  }
  let offset = 0;
  return {
    text: surface.map(({ written }) => written.form).join(''),
    spans: surface.map(({ written }) => [offset, (offset += written.form.length)]),
  };
}
