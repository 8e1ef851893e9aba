/** The formats, and the one way in for files. */
import { inFile } from '../model/errors';
import type { Sentence } from '../model/sentence';
import { markImported } from '../model/status';
import { readConllu, writeConllu } from './conllu';
import { readConllx, writeConllx } from './conllx';
import { decodeText } from './decode';
import { detectFormat } from './detect';
import { readIob, writeIob, type IobOptions } from './iob';
import { readText, writeText } from './text';
import { readSegmented, readTagged, writeSegmented, writeTagged } from './words';

export interface Format {
  title: string;
  extension: string;
  read(text: string, lines?: boolean): Sentence[];
  /** Writes one sentence. A file is its sentences, one after another. */
  write(sentence: Sentence, options?: IobOptions): string;
}

export const FORMATS = {
  conllu: { title: 'CoNLL-U', extension: 'conllu', read: readConllu, write: writeConllu },
  conllx: { title: 'CoNLL-X', extension: 'conllx', read: readConllx, write: writeConllx },
  segmented: {
    title: 'Segmented text',
    extension: 'seg.txt',
    read: readSegmented,
    write: writeSegmented,
  },
  tagged: {
    title: 'Tagged text (word/TAG)',
    extension: 'pos.txt',
    read: readTagged,
    write: writeTagged,
  },
  iob: { title: 'Names (IOB2, BIOES, BMES)', extension: 'iob2', read: readIob, write: writeIob },
  text: { title: 'Plain text', extension: 'txt', read: readText, write: writeText },
} satisfies Record<string, Format>;

export function writeSentence(sentence: Sentence, name: FormatName, options?: IobOptions): string {
  const format: Format = FORMATS[name];
  return format.write(sentence, options);
}

export type FormatName = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export interface Source {
  name: string;
  content: string | Uint8Array;
}

export interface ReadOptions {
  /** Detected when left out. */
  format?: FormatName;
  encoding?: string;
  /** Take each line of plain text as one sentence. */
  lines?: boolean;
  /** Whether the annotation is people's work (the default) or a program's, to be reviewed. */
  status?: 'confirmed' | 'suggested';
}

/** Reads a whole source, or throws an `InputError` with its name, the line and the cause. */
export function readSource(
  { name, content }: Source,
  options: ReadOptions = {},
): { format: FormatName; sentences: Sentence[] } {
  return inFile(name, () => {
    const text = typeof content === 'string' ? content : decodeText(content, options.encoding);
    const format = options.format ?? detectFormat(text, name);
    const reader: Format = FORMATS[format];
    const sentences = reader.read(text, options.lines);
    for (const sentence of sentences) markImported(sentence, options.status ?? 'confirmed');
    return { format, sentences };
  });
}
