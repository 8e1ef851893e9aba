/** What the models that check a dependency tree see: each decision, given all the others. */
import { Features, hashText, mix } from '../../learn/hash';
import { finestTag, wordsOf, type Sentence, type Token } from '../../model/sentence';
import { headPositions } from '../../model/tree';

const features = new Features();

export class TreeFacts {
  readonly words: Token[];
  readonly heads: number[];
  private readonly dependents: number[][];
  private readonly forms: number[];
  private readonly tags: number[];
  private readonly relations: number[];
  /** The first and the last word under each. */
  private readonly extents: [number, number][];

  constructor(sentence: Sentence) {
    const words = (this.words = wordsOf(sentence));
    this.heads = headPositions(words);
    this.forms = words.map(({ form }) => hashText(form.toLowerCase()));
    this.tags = words.map((word) => hashText(word.upos || finestTag(word)));
    this.relations = words.map(({ deprel }) => hashText(deprel));
    this.dependents = words.map(() => []);
    this.extents = words.map((_, at) => [at, at]);
    this.heads.forEach((head, word) => {
      this.dependents[head]?.push(word);
      for (let above = head; above >= 0; above = this.heads[above])
        this.extents[above] = [
          Math.min(this.extents[above][0], word),
          Math.max(this.extents[above][1], word),
        ];
    });
  }

  private isUnder(word: number, head: number): boolean {
    while (word >= 0 && word !== head) word = this.heads[word];
    return word === head;
  }

  /** The word's own head first, and then its neighbours in the tree and in the text. */
  rivalsFor(word: number): number[] {
    const { heads, dependents, words } = this;
    const [head, [first, last]] = [heads[word], this.extents[word]];
    const rivals = new Set([head, heads[head], ...dependents[head], word - 2, word + 2]);
    for (let above of [first - 1, last + 1])
      for (; words[above]; above = heads[above]) rivals.add(above);
    return [...rivals].filter((rival) => words[rival] && !this.isUnder(rival, word));
  }

  /** Of the function words under a word, and of the kinds of its dependents. */
  private markersOf(word: number): [forms: number, relations: number] {
    const own = this.dependents[word];
    const marks = own.filter((one) => /^(case|mark|cc|cop)/.test(this.words[one].deprel));
    return [
      marks.reduce((hash, one) => mix(hash, this.forms[one]), 0),
      [...new Set(own.map((one) => this.relations[one]))].reduce((hash, one) => hash ^ one, 0),
    ];
  }

  describeTag(word: number): Features {
    const { forms, tags, relations, heads } = this;
    const { form } = this.words[word];
    features.clear();
    features.add(forms[word]);
    features.add(forms[word], relations[word]);
    features.add(forms[word], tags[word + 1]);
    features.add(forms[word], tags[word - 1]);
    features.add(relations[word], tags[heads[word]], +(heads[word] < word));
    features.add(relations[word], this.markersOf(word)[1]);
    features.add(hashText(form.slice(-1)), form.length);
    features.add(hashText(form.slice(-3)), +(form[0] !== form[0].toLowerCase()));
    features.add(hashText(form[0]), relations[word]);
    features.add(tags[word - 1], tags[word + 1], relations[word]);
    return features;
  }

  describeRelation(word: number): Features {
    const { forms, tags, relations, heads, dependents } = this;
    const head = heads[word];
    const [side, distance] = [+(head < word), Math.min(4, Math.abs(head - word))];
    const pair = mix(mix(tags[word], tags[head]), side);
    const [marks, kinds] = this.markersOf(word);
    const sisters = dependents[head].filter((one) => one !== word);
    features.clear();
    features.add(pair);
    features.add(pair, distance);
    features.add(forms[word], side);
    features.add(forms[word], pair);
    features.add(forms[head], pair);
    features.add(forms[word], forms[head]);
    features.add(pair, marks);
    features.add(side, marks, forms[head]);
    features.add(pair, kinds);
    features.add(pair, relations[head]);
    features.add(pair, tags[word - 1], tags[word + 1]);
    features.add(pair, forms[this.extents[word][1] + 1]);
    features.add(pair, forms[this.extents[word][0] - 1]);
    features.add(pair, hashText(this.words[word].form.slice(-1)), this.words[word].form.length);
    features.add(pair, hashText(this.words[head].form.slice(-1)), this.words[head].form.length);
    features.add(hashText(this.words[word].xpos), hashText(this.words[head].xpos), side);
    for (const one of dependents[word]) features.addLoose(pair, relations[one]);
    for (const one of sisters)
      features.addLoose(mix(pair, +(one < word) + 2 * +(one < head)), relations[one]);
    return features;
  }

  describeHead(word: number, head: number): Features {
    const { forms, tags, relations, heads, dependents, extents } = this;
    const [from, to] = word < head ? [extents[word][1], head] : [head, extents[word][0]];
    let [crossings, marks] = [0, 0];
    for (let at = from + 1; at < to; at++) {
      if (heads[at] < Math.min(word, head) || heads[at] > Math.max(word, head)) crossings++;
      if (this.words[at].deprel === 'punct') marks++;
    }
    const isCrossed = heads.some(
      (other, at) =>
        at !== word &&
        (at < Math.min(word, head) || at > Math.max(word, head)) &&
        other > from &&
        other < to,
    );
    const own = mix(relations[word], +(head < word));
    const distance = Math.min(7, Math.max(0, to - from));
    const sisters = dependents[head].filter((one) => one !== word);
    const inner = sisters
      .filter((one) => one > from && one < to)
      .sort((a, b) => Math.abs(a - word) - Math.abs(b - word));
    const beyond = word < head ? extents[word][0] - 1 : extents[word][1] + 1;
    const [markers] = this.markersOf(word);
    features.clear();
    features.add(+!!crossings, +isCrossed);
    features.add(own, +!!crossings, +isCrossed);
    features.add(own, distance);
    features.add(own, tags[head], tags[word]);
    features.add(own, tags[head], distance);
    features.add(own, relations[head], tags[head]);
    features.add(own, relations[head], +(heads[head] < head), distance);
    features.add(own, forms[head]);
    features.add(own, forms[word], tags[head]);
    features.add(own, forms[word], relations[head]);
    features.add(own, forms[word], distance);
    features.add(forms[word], forms[head]);
    features.add(own, Math.min(2, marks), relations[head]);
    features.add(own, +sisters.some((one) => relations[one] === relations[word]), tags[head]);
    features.add(own, relations[inner[0]], Math.min(3, inner.length));
    features.add(own, markers, tags[head], relations[head]);
    features.add(own, tags[head - 1], tags[head], tags[head + 1]);
    features.add(own, relations[from + 1], relations[to - 1], distance);
    features.add(own, +(heads[beyond] === head), relations[beyond], relations[head]);
    for (const one of inner) features.addLoose(own, relations[one]);
    return features;
  }
}
