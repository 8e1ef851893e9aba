/** Reading and writing for the commands. */
import { accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Resources } from '../engines/engine';
import { Lexicon } from '../engines/lexicon';
import { readSource, writeSentence, type FormatName, type ReadOptions } from '../formats';
import { decodeText } from '../formats/decode';
import { readDictionary } from '../formats/dictionary';
import type { IobOptions } from '../formats/iob';
import { DEFAULT_SETTINGS } from '../model/corpus';
import { inFile, InputError, messageOf } from '../model/errors';
import type { Sentence } from '../model/sentence';
import type { EngineFlags } from './options';

const CAUSES: Record<string, string> = {
  ENOENT: 'No such file or folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission denied.',
};

function asInputError(error: unknown, path: string): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return new InputError(cause ?? messageOf(error), undefined, path);
}

/** `-` is standard input. */
export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path === '-' ? 0 : path);
  } catch (error) {
    throw asInputError(error, path);
  }
}

/** Fails early if a file could not be written later. */
export function requireWritable(path: string): void {
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw asInputError(error, dirname(path));
  }
}

/** Replaces a file in one step, so that a failure leaves the old one whole. */
export function writeBytes(path: string, bytes: Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw asInputError(error, path);
  }
}

export interface InputFlags {
  from?: FormatName;
  encoding?: string;
  lines?: boolean;
}

export function readSentences(
  path: string,
  { from, encoding, lines }: InputFlags = {},
): Sentence[] {
  const options: ReadOptions = { format: from, encoding, lines };
  return readSource({ name: path, content: readBytes(path) }, options).sentences;
}

export interface OutputFlags extends IobOptions {
  to: FormatName;
}

export function printSentence(sentence: Sentence, flags: OutputFlags): void {
  process.stdout.write(writeSentence(sentence, flags.to, flags));
}

export function warn(message: string): void {
  process.stderr.write(`penjing: ${message}\n`);
}

/** A file of the built workbench, which lies beside the built command. */
export function appPath(name = ''): string {
  return fileURLToPath(new URL(/* @vite-ignore */ `../app/${name}`, import.meta.url));
}

export function loadResources({
  engine = [],
  factoids = [],
  joinNames = [],
  alpha,
  dictionary,
}: EngineFlags): Resources {
  return {
    lexicon: Lexicon.fromBytes(readBytes(appPath('lexicon.bin'))),
    settings: {
      ...DEFAULT_SETTINGS,
      // Of several engines for one layer, the first is the one that works.
      engines: Object.fromEntries(engine.toReversed()),
      factoids,
      joinedNames: joinNames,
      alpha: alpha ?? DEFAULT_SETTINGS.alpha,
    },
    userRules: [],
    dictionary: dictionary
      ? inFile(dictionary, () => readDictionary(decodeText(readBytes(dictionary))))
      : [],
  };
}
