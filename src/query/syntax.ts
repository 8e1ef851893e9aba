import { InputError } from '../model/errors';

/** A fault in a query or a rule, with its place in the text. */
export class QueryError extends InputError {
  constructor(
    override readonly cause: string,
    readonly text: string,
    readonly offset: number,
  ) {
    const lines = text.slice(0, offset).split('\n');
    super(`column ${Array.from(lines.at(-1)!).length + 1}: ${cause}`, lines.length);
  }
}

type Parser = (text: string, options: { startRule: string }) => unknown;

/** Runs a generated parser, turning its errors into ones that point at the place. */
export function parseWith<T>(parser: Parser, text: string, startRule: string): T {
  try {
    return parser(text, { startRule }) as T;
  } catch (error) {
    const { location, message } = error as Error & { location?: { start: { offset: number } } };
    if (error instanceof RangeError) throw new QueryError('It is nested too deeply.', text, 0);
    if (!location) throw error;
    throw new QueryError(
      message
        .replace(/a space, |,? or a space|\[<>\.,\], /g, '')
        .replace(/"((?:\\.|[^"])+)"/g, '“$1”'),
      text,
      location.start.offset,
    );
  }
}

/** Takes characters beyond the BMP as one, unless the expression is only valid without that. */
export function regexAt(source: string, flags: string, text: string, offset: number): RegExp {
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    try {
      return new RegExp(source, flags);
    } catch (error) {
      throw new QueryError(
        `${(error as Error).message.replace(/: \/[^]*\/\w*:/, ':')}.`,
        text,
        offset,
      );
    }
  }
}
