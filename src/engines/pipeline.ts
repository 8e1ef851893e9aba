import type { Training } from '../learn/linear';
import { settle } from '../model/edits';
import { refuse } from '../model/errors';
import { cloneSentence, LAYERS, wordsOf, type Layer, type Sentence } from '../model/sentence';
import { confirmedLayers, hasAnyValue, withoutLayers } from '../model/status';
import { ShiftReduceParser } from './dependencies/shift-reduce';
import type { Decision, Engine, Example, Lesson, Proposal, Purpose, Resources } from './engine';
import { readModel, writeModel } from './model-file';
import { defaultEngine } from './names';
import { createEngine } from './registry';

/** One engine for each layer, working in order. */
export class Pipeline {
  readonly engines = {} as Record<Layer, Engine>;
  readonly names = {} as Record<Layer, string>;
  /** The layers that were found in the model file. */
  readonly loaded: Layer[] = [];

  /** The settings choose the engines; failing that, the model does. */
  constructor(
    readonly resources: Resources,
    model?: Uint8Array,
  ) {
    const stored = model ? readModel(model) : [];
    for (const layer of LAYERS) {
      const candidates = stored.filter((engine) => engine.layer === layer);
      const name = resources.settings.engines[layer] ?? candidates[0]?.name ?? defaultEngine(layer);
      this.names[layer] = name;
      this.engines[layer] = createEngine(layer, name, resources);
      const found = candidates.find((engine) => engine.name === name);
      if (!found) continue;
      try {
        this.engines[layer].load(found.state);
      } catch {
        refuse(`The ${layer} part of this model is damaged.`);
      }
      this.loaded.push(layer);
    }
  }

  /** The engine behind step mode and the rule browser. */
  get stepParser(): ShiftReduceParser {
    return this.engines.dependencies as ShiftReduceParser;
  }

  /** Proposes `layers` anew around the pins. Confirmed layers and pinned decisions never change. */
  suggest(original: Sentence, layers: readonly Layer[] = LAYERS): Proposal {
    let sentence = cloneSentence(original);
    const decisions: Decision[] = [];
    for (const layer of LAYERS) {
      if (!layers.includes(layer) || sentence.status[layer] === 'confirmed') continue;
      const proposal = this.ask(layer, sentence);
      if (!proposal) continue;
      sentence = proposal.sentence;
      decisions.push(...proposal.decisions);
      if (sentence.status[layer] === 'empty') sentence.status[layer] = 'suggested';
      if (sentence.imported)
        sentence.imported = sentence.imported.filter((other) => other !== layer);
    }
    if (original.tokens.length) settle(original, sentence);
    return { sentence, decisions };
  }

  private ask(layer: Layer, sentence: Sentence): Proposal | undefined {
    const engine = this.engines[layer];
    return engine.needs.every((need) => hasAnyValue(sentence, need))
      ? engine.suggest(sentence)
      : undefined;
  }

  /** What the engines think of the sentence's decisions in `layers`, without changing any. */
  explain(sentence: Sentence, layers: readonly Layer[]): Decision[] {
    if (!wordsOf(sentence).length) return [];
    return layers.flatMap((layer) => {
      const open =
        sentence.status[layer] === 'confirmed' ? withoutLayers(sentence, [layer]) : sentence;
      return this.ask(layer, open)?.decisions ?? [];
    });
  }

  /** Teaches each engine the layer that a person confirmed. */
  learn(example: Example, lesson: Lesson, layers: readonly Layer[] = LAYERS): void {
    for (const layer of confirmedLayers(example.sentence)) {
      if (layers.includes(layer)) this.engines[layer].learn(example, lesson);
    }
  }

  rehearse(example: Example, training: Training, layers: readonly Layer[] = LAYERS): void {
    for (const layer of confirmedLayers(example.sentence)) {
      if (layers.includes(layer)) this.engines[layer].rehearse(example, training);
    }
  }

  save(purpose: Purpose, layers: readonly Layer[] = LAYERS): Uint8Array {
    return writeModel(
      layers.map((layer) => ({
        layer,
        name: this.names[layer],
        state: this.engines[layer].save(purpose),
      })),
      purpose,
    );
  }
}
