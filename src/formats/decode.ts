import { InputError, refuse } from '../model/errors';

const { TextDecoder } = globalThis as unknown as Platform;

/** The encodings that the import dialog offers. The command line takes any WHATWG label. */
export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'gb18030', 'big5', 'windows-1252'];

/** The encoding that the bytes themselves declare: a byte-order mark, or ASCII padded with zeros. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf-16be';
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, Math.max(0, offset)).split(/\r\n?|\n/).length;
}

/** Decodes a file. A legacy encoding is never guessed, since a wrong guess still looks like text. */
export function decodeText(bytes: Uint8Array, chosen?: string): string {
  const encoding = chosen ?? markedEncoding(bytes) ?? 'utf-8';
  let lenient;
  try {
    lenient = new TextDecoder(encoding, { fatal: false });
  } catch {
    refuse(`“${encoding}” is not a known encoding. Try one of ${ENCODINGS.join(', ')}.`);
  }
  const text = lenient.decode(bytes);
  if (text.includes('\0')) {
    refuse('This is not a plain text file. Save it as UTF-8 text and try again.');
  }
  if (text.includes('\uFFFD')) {
    try {
      new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      throw new InputError(
        `The text is not valid ${encoding.toUpperCase()}. Choose its encoding, such as gb18030 or big5.`,
        lineAt(text, text.indexOf('\uFFFD')),
      );
    }
  }
  return text;
}
