import type { Journal } from '../../learn/journal';
import { Labels, type LabelsState } from '../../learn/labels';

export type ExpansionsState = [form: string, readings: LabelsState][];

/** The words that written tokens such as “don't” have been seen to stand for. */
export class Expansions {
  private readings = new Map<string, Labels>();

  /** Notes how a token was read. Tokens that were never multiword are not kept. */
  observe(form: string, words: string[], journal?: Journal): void {
    if (words.length > 1 && !this.readings.has(form)) this.readings.set(form, new Labels());
    this.readings.get(form)?.observe(words.join('\t'), journal);
  }

  expand(form: string): string[] {
    return this.readings.get(form)?.commonest()?.split('\t') ?? [form];
  }

  save(): ExpansionsState {
    return Array.from(this.readings, ([form, readings]) => [form, readings.save()]);
  }

  load(state: ExpansionsState): void {
    this.readings = new Map(state.map(([form, readings]) => [form, new Labels(readings)]));
  }
}
