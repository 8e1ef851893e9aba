import { InputError } from '../model/errors';

/** The lines of a text, whatever ends them, without a byte-order mark. */
export function linesOf(text: string): string[] {
  return text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
}

export interface Line {
  text: string;
  /** Counted from 1. */
  number: number;
}

/** The runs of lines that blank lines separate. */
export function* blocksOf(text: string): Generator<Line[]> {
  let block: Line[] = [];
  let number = 0;
  for (const line of linesOf(text)) {
    number++;
    if (line.trim()) block.push({ text: line, number });
    else if (block.length) {
      yield block;
      block = [];
    }
  }
  if (block.length) yield block;
}

export function fail(line: Line, reason: string): never {
  throw new InputError(reason, line.number);
}

/** Quotes a piece of the input in a message, cut short if it is long. */
export function quote(text: string): string {
  const chars = Array.from(text.slice(0, 80));
  return `“${chars.length > 30 ? `${chars.slice(0, 30).join('')}…` : text}”`;
}
