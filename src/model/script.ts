/** Facts about writing systems. */

/**
 * What a reader takes for one character: a flag, or a base with its marks, modifiers and joined
 * parts. `Intl.Segmenter` would do, but it differs between browsers and weights depend on this.
 */
const CHARACTER =
  /\p{RI}{2}|\s|[^](?:[\p{M}\p{Emoji_Modifier}\u{E0020}-\u{E007F}]|\u200C|\u200D\p{Extended_Pictographic}?)*/gu;

export function characters(text: string): string[] {
  return text.match(CHARACTER) ?? [];
}

const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3001-\u303F\u30FC\uFF01-\uFF60]/u;
const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/gu;

/** Whether the text has a character of a script that is written without spaces between words. */
export function hasUnspaced(text: string): boolean {
  return UNSPACED.test(text);
}

function shareOfLetters(text: string, script: RegExp): number {
  return (text.match(script)?.length ?? 0) / (text.match(/\p{L}/gu)?.length ?? 1);
}

export function isRightToLeft(text: string): boolean {
  return shareOfLetters(text, RIGHT_TO_LEFT) > 0.5;
}

/** Whether the text is Chinese. A Latin word has several letters, so a fifth is plenty. */
export function isChinese(text: string): boolean {
  return (
    shareOfLetters(text, /\p{sc=Han}/gu) > 0.2 &&
    shareOfLetters(text, /[\p{sc=Hiragana}\p{sc=Katakana}]/gu) < 0.05
  );
}
