/** Reading the files that a command is given: single files, zip archives, and folders of PDTB standoff. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { readSource, type ReadableFormat, type Source } from '../formats';
import { gatherSources } from '../formats/gather';
import type { Sentence } from '../model/sentence';
import { readBytes } from './files';

export interface InputFlags {
  from?: ReadableFormat;
  encoding?: string;
  lines?: boolean;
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
  if (existsSync(join(path, 'ann'))) {
    const names = readdirSync(join(path, 'ann')).filter((name) => name[0] !== '.');
    return names.sort().flatMap((name) => sourcesAt(join(path, 'ann', name)));
  }
  const folder = basename(join(process.cwd(), dirname(path)));
  const raw =
    folder === 'ann' && (from ?? 'pdtb') === 'pdtb' ? counterpart(path, 'raw') : undefined;
  if (raw) return [{ ...sourceAt(path), raw: readBytes(raw) }];
  const annotation = folder === 'raw' && from === 'pdtb' ? counterpart(path, 'ann') : undefined;
  return annotation ? sourcesAt(annotation) : gatherSources([sourceAt(path)]);
}

/** Where a path holds several files, each begins with a `# newdoc` of its name. */
export function readSentences(
  path: string,
  { from, encoding, lines }: InputFlags = {},
): Sentence[] {
  const sources = sourcesAt(path, from);
  return sources.flatMap((source) => {
    const { sentences } = readSource(source, { format: from, encoding, lines });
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
