/** From the files that a user gives to the sources that they make. */
import { unzipSync } from 'fflate';
import { attempt, InputError } from '../model/errors';
import { decodeText } from './decode';
import { isPdtbLine } from './detect';
import type { Source } from './index';
import { linesOf } from './lines';

const MOST_UNPACKED = 1 << 30;

const isHidden = (path: string): boolean => /(^|\/)(\.[^/.]|__MACOSX\/)/.test(path);

function unpack({ name, content }: Source): Source[] | undefined {
  if (typeof content === 'string' || content[0] !== 0x50 || content[1] !== 0x4b || content[2] !== 3)
    return undefined;
  let size = 0;
  try {
    const files = unzipSync(content, {
      filter(file) {
        if ((size += file.originalSize) > MOST_UNPACKED)
          throw new InputError('This archive unpacks to more than 1 GB.', undefined, name);
        return !file.name.endsWith('/') && !isHidden(file.name);
      },
    });
    return Object.entries(files).map(([path, bytes]) => ({ name: path, content: bytes }));
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError('This zip archive is damaged.', undefined, name);
  }
}

function isAnnotation({ name, content }: Source): boolean {
  if (/(^|\/)ann\/[^/]+$/.test(name)) return true;
  const opening =
    typeof content === 'string'
      ? { ok: true, value: content }
      : attempt(() => decodeText(content.subarray(0, 400)));
  return opening.ok && isPdtbLine(linesOf(opening.value.trimStart().slice(0, 400))[0]);
}

const stemOf = (path: string): string => path.replace(/^.*\//, '').replace(/\.\w+$/, '');

/** Opens zip archives, and makes one source of each PDTB annotation file and the raw text of its name. */
export function gatherSources(given: readonly Source[]): Source[] {
  const all = given.flatMap((source) => unpack(source) ?? source);
  const annotations = all.filter(isAnnotation);
  const texts = all.filter((source) => !annotations.includes(source));
  const used = new Set<Source>();
  const paired = all.map((source) => {
    if (!annotations.includes(source)) return source;
    const raw =
      texts.find(({ name }) => name === source.name.replace(/\bann(?=\/[^/]+$)/, 'raw')) ??
      texts.find((text) => !used.has(text) && stemOf(text.name) === stemOf(source.name));
    if (raw) used.add(raw);
    return raw ? { ...source, raw: raw.content } : source;
  });
  return paired.filter((source) => !used.has(source));
}
