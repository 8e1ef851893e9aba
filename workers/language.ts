/** The language of the interface. It holds for as long as the page lives, and a worker has it as its name. */
export const LANGUAGE_KEY = 'penjing:language';

function chosen(): string {
  if (typeof document === 'undefined') return globalThis.self?.name ?? 'en';
  try {
    return localStorage.getItem(LANGUAGE_KEY) ?? navigator.language;
  } catch {
    return navigator.language;
  }
}

export const isChinese = /^(zh|yue)\b/.test(chosen());
export const language = isChinese ? 'zh-Hans' : 'en';
