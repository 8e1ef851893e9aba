import { tableFromBytes, tableToBytes } from '../../learn/bytes';
import { ChainModel, type Sequence } from '../../learn/chain';
import { EMPTY_HASH, mix } from '../../learn/hash';
import { IntTable } from '../../learn/int-table';
import type { Journal } from '../../learn/journal';
import { Labels, type LabelsState } from '../../learn/labels';
import type { Training } from '../../learn/linear';
import { cloneSentence, wordsOf, type Sentence, type Token } from '../../model/sentence';
import { isFixed } from '../../model/status';
import {
  practise,
  PRECISION,
  rankOptions,
  type Decision,
  type Engine,
  type Example,
  type Lesson,
  type Proposal,
  type Purpose,
  type Resources,
} from '../engine';
import { frequencyClass, tagClass } from '../lexicon';
import { affix, spell, type Spelling } from '../spelling';

interface State {
  weights: Uint8Array[];
  labels: LabelsState;
  seen: Uint8Array;
}

type Tags = Pick<Token, 'upos' | 'xpos'>;
const FIELDS = ['upos', 'xpos'] as const;

/** What the tagger knows of a word before it looks at the context. */
interface Profile {
  spelling: Spelling;
  hash: number;
  first: number;
  last: number;
  /** The labels that the word has had, and the commonest of them. 0 for an unknown word. */
  ambiguity: number;
  usual: number;
  /** Its tag in the lexicon. */
  listed: number;
  /** The best short description of its class: the usual label, or else the lexicon's tag. */
  guess: number;
}

const EDGE: Profile = {
  spelling: { codes: [], hash: 0, shape: 0, isPunctuation: false },
  ...{ hash: 0, first: 0, last: 0, ambiguity: -1, usual: -1, listed: -1, guess: -1 },
};

/** Proposes UPOS and XPOS together: each pair that has been seen is one label. */
export class Tagger implements Engine<State> {
  readonly layer = 'tags';
  readonly needs = ['words'] as const;
  private readonly chain = new ChainModel({ step: 0.2, dropout: 0.25 });
  private labels = new Labels();
  private pairs: Tags[] = [];
  /** How often each word was seen, and each word with each label. */
  private seen = new IntTable();

  constructor(private readonly resources: Resources) {}

  private profile(word: Token): Profile {
    const { lexicon } = this.resources;
    const spelling = spell(word.form, lexicon);
    const { hash, codes } = spelling;
    const total = this.seen.get(hash);
    let [ambiguity, usual, most] = [0, 0, 0];
    for (let label = 0, left = total; left > 0 && label < this.labels.size; label++) {
      const count = this.seen.get(mix(hash, ~label));
      left -= count;
      if (count * 10 >= total) ambiguity = mix(ambiguity, label + 1);
      if (count > most) [usual, most] = [label + 1, count];
    }
    const listed = tagClass(lexicon.words.get(hash));
    const guess = usual || 1000 + (listed || 100 + spelling.shape);
    return {
      spelling,
      hash,
      first: codes[0],
      last: codes.at(-1)!,
      ambiguity,
      usual,
      listed,
      guess,
    };
  }

  private sequence(words: Token[], allows: (at: number, tags: Tags) => boolean): Sequence {
    const profiles = words.map((word) => this.profile(word));
    const { lexicon } = this.resources;
    const { counts } = this.labels;
    const listedTag = (code: number): number => tagClass(lexicon.words.get(mix(EMPTY_HASH, code)));
    return {
      length: words.length,
      size: counts.length,
      bias: (at, scores, offset) => {
        for (let label = 0; label < counts.length; label++) {
          if (!counts[label] || !allows(at, this.pairs[label])) scores[offset + label] = -Infinity;
        }
      },
      describe: (at, features) => {
        const word = profiles[at];
        const before = profiles[at - 1] ?? EDGE;
        const after = profiles[at + 1] ?? EDGE;
        const farBefore = profiles[at - 2] ?? EDGE;
        const farAfter = profiles[at + 2] ?? EDGE;
        const { spelling, hash, ambiguity, listed, guess } = word;
        const length = Math.min(spelling.codes.length, 5);
        features.add(spelling.shape, length, +!word.usual, +(at === 0));
        features.add(hash);
        features.add(before.hash);
        features.add(after.hash);
        features.add(farBefore.hash);
        features.add(farAfter.hash);
        features.add(before.hash, hash);
        features.add(hash, after.hash);
        features.add(before.hash, after.hash);
        features.add(word.first, length);
        features.add(word.last, length);
        features.add(word.first);
        features.add(word.last);
        features.add(affix(spelling, 2));
        features.add(affix(spelling, -2));
        features.add(affix(spelling, -3));
        features.add(before.last);
        features.add(after.first);
        features.add(after.last);
        features.add(ambiguity);
        features.add(word.usual, Math.min(3, this.seen.get(hash)));
        features.add(ambiguity, listed);
        features.add(listed, length, frequencyClass(lexicon.words.get(hash)) >> 3);
        features.add(listedTag(word.first), listedTag(word.last), length, +!listed);
        features.add(after.ambiguity);
        features.add(before.ambiguity);
        features.add(guess, after.guess);
        features.add(guess, before.guess);
        features.add(guess, after.hash);
        features.add(guess, before.hash);
        features.add(hash, after.guess);
        features.add(hash, before.guess);
        features.add(before.guess, guess, after.guess);
        features.add(guess, after.guess, farAfter.guess);
        features.add(guess, before.guess, farBefore.guess);
        features.add(after.guess, farAfter.guess);
        features.add(before.guess, after.guess);
        features.add(listed, after.listed);
        features.add(listed, before.listed);
        if (spelling.codes.length <= 6)
          for (const code of spelling.codes) features.addLoose(0, code);
      },
    };
  }

  suggest(original: Sentence): Proposal | undefined {
    if (!this.labels.commonest()) return undefined;
    const sentence = cloneSentence(original);
    const words = wordsOf(sentence);
    // A pinned tag that no label has, or a pinned pair, leaves the choice of label free.
    const wanted = words.map((word) => {
      const pinned = FIELDS.filter((field) => word.pins.includes(field) && word[field]);
      const tags = { upos: '', xpos: '', ...Object.fromEntries(pinned.map((f) => [f, word[f]])) };
      return pinned.length && this.hasLabelFor(tags) ? tags : undefined;
    });
    const { size } = this.labels;
    const { labels, marginals } = this.chain.label(
      this.sequence(words, (at, pair) => !wanted[at] || fits(pair, wanted[at])),
    );
    const decisions: Decision[] = [];
    words.forEach((word, at) => {
      const likely: [Tags, number][] = [];
      for (let label = 0; label < size; label++) {
        const probability = marginals[at * size + label];
        if (probability > 0.001) likely.push([this.pairs[label], probability]);
      }
      for (const field of FIELDS) {
        if (!isFixed(sentence, word, field)) word[field] = this.pairs[labels[at]][field];
        const options = rankOptions(
          likely.map(([pair, probability]) => [pair[field], probability]),
        );
        if (options[0]?.value) decisions.push({ token: word.id, kind: field, options });
      }
    });
    return { sentence, decisions };
  }

  private hasLabelFor(tags: Tags): boolean {
    return this.pairs.some((pair, label) => this.labels.counts[label] > 0 && fits(pair, tags));
  }

  private count(words: Token[], amount: number, journal?: Journal): void {
    for (const word of words) {
      const label = this.labels.find(nameOf(word));
      if (label < 0) continue;
      const { hash } = spell(word.form, this.resources.lexicon);
      this.seen.add(hash, amount, journal);
      this.seen.add(mix(hash, ~label), amount, journal);
    }
  }

  private train(words: Token[], training: Training): number {
    const isRight = (at: number, label: number): boolean => fits(this.pairs[label], words[at]);
    return this.chain.learn(
      this.sequence(words, () => true),
      isRight,
      training,
    );
  }

  learn({ sentence }: Example, lesson: Lesson): void {
    const { journal } = lesson;
    const words = wordsOf(sentence);
    for (const word of words) {
      // A word with one tag of the two teaches every known pair that has that tag.
      if (this.labels.find(nameOf(word)) < 0 && this.hasLabelFor(word)) continue;
      this.pairs[this.labels.observe(nameOf(word), journal)] = { upos: word.upos, xpos: word.xpos };
    }
    this.train(words, { journal });
    this.count(words, 1, journal);
    if (lesson.insist) practise(lesson, (training) => this.train(words, training));
  }

  rehearse({ sentence }: Example, training: Training): void {
    const words = wordsOf(sentence);
    this.count(words, -1);
    this.train(words, training);
    this.count(words, 1);
  }

  save(purpose: Purpose): State {
    return {
      weights: this.chain.weights.save(...PRECISION[purpose]),
      labels: this.labels.save(),
      seen: tableToBytes(this.seen),
    };
  }

  load(state: State): void {
    this.chain.weights.load(state.weights);
    this.labels = new Labels(state.labels);
    this.pairs = this.labels.names.map((name) => {
      const [upos, xpos] = name.split('\t');
      return { upos, xpos };
    });
    this.seen = tableFromBytes(state.seen);
  }
}

function nameOf({ upos, xpos }: Tags): string {
  return `${upos}\t${xpos}`;
}

/** Whether a label has those of the tags that are given. */
function fits(label: Tags, { upos, xpos }: Tags): boolean {
  return (!upos || label.upos === upos) && (!xpos || label.xpos === xpos);
}
