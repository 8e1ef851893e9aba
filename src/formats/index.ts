/** The formats, and the one way in for files. */
import { inFile } from '../model/errors';
import { TREE_LAYERS, type Layer, type Sentence } from '../model/sentence';
import { markImported } from '../model/status';
import { readConllu, writeConllu } from './conllu';
import { readConllx, writeConllx } from './conllx';
import { decodeText } from './decode';
import { PREDICATE_COLUMNS, writePredicates } from './derivations';
import { detectFormat } from './detect';
import { readEnju, writeEnju } from './enju';
import { readIob, writeIob, type IobOptions } from './iob';
import { readPdtb, writePdtb } from './pdtb';
import { readPenn, writePenn } from './penn';
import { readSinica, writeSinica } from './sinica';
import { RELATION_COLUMNS, writeRelations } from './relations';
import { readSifas, writeSifas } from './sifas';
import { readText, writeText } from './text';
import { readUdf, writeUdf } from './udf';
import { readSegmented, readTagged, writeSegmented, writeTagged } from './words';

export interface Format {
  title: string;
  extension: string;
  /** Left out where a format is only written. */
  read?(text: string, options: { lines?: boolean; raw?: string }): Sentence[];
  /** Writes one sentence. A file is its sentences, one after another. */
  write?(sentence: Sentence, options?: IobOptions): string;
  /** In its place, where relations reach from one sentence to another. */
  writeDocument?(sentences: readonly Sentence[], name: string): string;
  /** What stands once at the top of a file. */
  header?: string;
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
  penn: { title: 'Penn brackets', extension: 'mrg', read: readPenn, write: writePenn },
  sinica: { title: 'Sinica trees', extension: 'sinica.txt', read: readSinica, write: writeSinica },
  enju: {
    title: 'HPSG derivations (Enju XML)',
    extension: 'enju.xml',
    read: readEnju,
    write: writeEnju,
  },
  udf: { title: 'HPSG derivations (UDF)', extension: 'udf', read: readUdf, write: writeUdf },
  predicates: {
    title: 'Predicate-argument relations (TSV)',
    extension: 'predicates.tsv',
    header: PREDICATE_COLUMNS,
    write: writePredicates,
  },
  sifas: {
    title: 'Discourse tuples (SIFAS)',
    extension: 'sifas.txt',
    read: readSifas,
    writeDocument: writeSifas,
  },
  pdtb: {
    title: 'PDTB standoff',
    extension: 'pdtb.zip',
    read: (text, { raw }) => readPdtb(text, raw),
    writeDocument: writePdtb,
  },
  relations: {
    title: 'Discourse relations (CSV)',
    extension: 'relations.csv',
    header: RELATION_COLUMNS,
    writeDocument: writeRelations,
  },
  text: {
    title: 'Plain text',
    extension: 'txt',
    read: (text, { lines }) => readText(text, lines),
    write: writeText,
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
export type ReadableFormat = Exclude<FormatName, 'relations' | 'predicates'>;
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
export const READABLE_FORMATS = FORMAT_NAMES.filter(
  (name) => 'read' in FORMATS[name],
) as ReadableFormat[];

/** The layers that each format has a place for, besides those that it can do without. */
export const LAYERS_SHOWN: Record<FormatName, readonly Layer[]> = {
  conllu: TREE_LAYERS,
  conllx: TREE_LAYERS,
  iob: ['entities'],
  tagged: ['words', 'tags'],
  segmented: ['words'],
  penn: ['brackets'],
  sinica: ['brackets'],
  enju: ['hpsg'],
  udf: ['hpsg'],
  predicates: ['hpsg'],
  sifas: ['discourse'],
  pdtb: ['discourse'],
  relations: ['discourse'],
  text: ['words'],
};

export function writeSentence(sentence: Sentence, name: FormatName, options?: IobOptions): string {
  const { write, writeDocument }: Format = FORMATS[name];
  return write ? write(sentence, options) : writeDocument!([sentence], '');
}

export interface Source {
  name: string;
  content: string | Uint8Array;
  /** For standoff annotation, the text that it points into. */
  raw?: string | Uint8Array;
}

export interface ReadOptions {
  /** Detected when left out. */
  format?: ReadableFormat;
  encoding?: string;
  /** Take each line of plain text as one sentence. */
  lines?: boolean;
  /** Whether the annotation is people's work (the default) or a program's, to be reviewed. */
  status?: 'confirmed' | 'suggested';
}

/** Reads a whole source, or throws an `InputError` with its name, the line and the cause. */
export function readSource(
  { name, content, raw }: Source,
  options: ReadOptions = {},
): { format: ReadableFormat; sentences: Sentence[] } {
  return inFile(name, () => {
    const decoded = (given: Source['content']): string =>
      typeof given === 'string' ? given : decodeText(given, options.encoding);
    const text = decoded(content);
    const format = options.format ?? (raw === undefined ? detectFormat(text, name) : 'pdtb');
    const reader: Format = FORMATS[format];
    const sentences = reader.read!(text, { ...options, raw: raw && decoded(raw) });
    for (const sentence of sentences) markImported(sentence, options.status ?? 'confirmed');
    return { format, sentences };
  });
}
