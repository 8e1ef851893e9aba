/** Flags that several commands share. */
import { InvalidArgumentError, Option } from 'commander';
import { ENGINE_TITLES } from '../engines/names';
import { FORMAT_NAMES } from '../formats';
import type { EngineSettings } from '../model/corpus';
import { LAYERS, type Layer } from '../model/sentence';

export interface EngineFlags {
  layers?: Layer[];
  engine?: EngineSettings['engines'];
}

function parseLayer(name: string): Layer {
  const layer = LAYERS.find((known) => known === name.trim());
  if (!layer) throw new InvalidArgumentError(`The layers are ${LAYERS.join(', ')}.`);
  return layer;
}

export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most < Infinity ? `from ${least} to ${most}` : `of at least ${least}`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

export const fromOption = (): Option =>
  new Option('--from <format>', 'the format of the input (detected when left out)').choices(
    FORMAT_NAMES,
  );

export const toOption = (): Option =>
  new Option('--to <format>', 'the format to write').choices(FORMAT_NAMES).default('conllu');

export const encodingOption = (): Option =>
  new Option('--encoding <name>', 'the encoding of the input, such as gb18030 or big5');

export const linesOption = (): Option =>
  new Option('--lines', 'take each line of plain text as one sentence');

export const jsonOption = (): Option => new Option('--json', 'print JSON');

export const layersOption = (): Option =>
  new Option('--layers <list>', `any of ${LAYERS.join(',')}`).argParser((list) =>
    list.split(',').map(parseLayer),
  );

export const engineOption = (): Option =>
  new Option('--engine <layer=name>', 'the engine of a layer; may be repeated').argParser(
    (choice: string, chosen: EngineSettings['engines'] | undefined) => {
      const [layerName, name] = choice.split('=');
      const layer = parseLayer(layerName);
      const names = Object.keys(ENGINE_TITLES[layer]);
      if (!names.includes(name))
        throw new InvalidArgumentError(`The engines for ${layer} are ${names.join(', ')}.`);
      return { ...chosen, [layer]: name };
    },
  );
