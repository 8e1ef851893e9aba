/** Reading the files that a command is given: single files, zip archives, and folders. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { readSource, type ReadableFormat, type ReadResult, type Source } from '../formats';
import { gatherSources } from '../formats/gather';
import { InputError } from '../model/errors';
import type { Sentence } from '../model/sentence';
import { filesIn, readBytes, warn } from './files';

export interface InputFlags {
  from?: ReadableFormat;
  encoding?: string;
  lines?: boolean;
  skipUnreadable?: boolean;
}

const sourceAt = (path: string): Source => ({ name: path, content: readBytes(path) });

/** The file of the same name in the folder `other` beside this file's own. */
function counterpart(path: string, other: string): string | undefined {
  const folder = join(dirname(path), '..', other);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const name = [basename(path), ...names].find(
    (one) => names.includes(one) && parse(one).name === parse(path).name,
  );
  return name && join(folder, name);
}

function sourcesAt(path: string, from?: ReadableFormat): Source[] {
  const files = filesIn(existsSync(join(path, 'ann')) ? join(path, 'ann') : path);
  if (files?.length === 0) throw new InputError('This folder has no files.', undefined, path);
  if (files && existsSync(join(path, 'ann')))
    return gatherSources(files.flatMap((file) => sourcesAt(file)));
  if (files) return gatherSources(files.map(sourceAt));
  const folder = basename(join(process.cwd(), dirname(path)));
  const raw =
    folder === 'ann' && (from ?? 'pdtb') === 'pdtb' ? counterpart(path, 'raw') : undefined;
  if (raw) return [{ ...sourceAt(path), raw: readBytes(raw) }];
  const annotation = folder === 'raw' && from === 'pdtb' ? counterpart(path, 'ann') : undefined;
  return annotation ? sourcesAt(annotation) : gatherSources([sourceAt(path)]);
}

/** Warns of each sentence that is left out. A file with no other is refused. */
export function readWith(
  source: Source,
  { from, encoding, lines, skipUnreadable }: InputFlags,
): ReadResult {
  const result = readSource(source, { format: from, encoding, lines, skipUnread: skipUnreadable });
  const faults = result.unread.map(({ reason, line }) => new InputError(reason, line, source.name));
  if (faults.length && !result.sentences.length) throw faults[0];
  for (const { message } of faults) warn(`${message} Left out.`);
  return result;
}

/** Where a path holds several files, each begins with a `# newdoc` of its name. */
export function readSentences(path: string, flags: InputFlags = {}): Sentence[] {
  const sources = sourcesAt(path, flags.from);
  return sources.flatMap((source) => {
    const { sentences } = readWith(source, flags);
    const [first, name] = [sentences[0], parse(source.name).name];
    if (sources.length > 1 && first && !first.comments.some((line) => /^#\s*newdoc\b/.test(line))) {
      for (const sentence of sentences)
        sentence.comments = sentence.comments.map((line) =>
          line.replace(/^(# sent_id = )(\d+)$/, (_, key, id) => `${key}${name}-${id}`),
        );
      first.comments.unshift(`# newdoc id = ${name}`);
    }
    return sentences;
  });
}
