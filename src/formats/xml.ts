const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML has no way to write control characters, so they become U+FFFD. */
export const escapeXml = (text: string): string =>
  text
    .replace(/[&<>"]/g, (char) => ESCAPES[char])
    .replace(/(?![\t\n\x7f-\x9f])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
