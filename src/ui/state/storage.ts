import { Database } from '../../store/database';

export const db = new Database();

/** Small values in `localStorage`. It may be full or switched off, and nothing depends on it. */
export const local = {
  get<T>(key: string): T | undefined {
    try {
      return JSON.parse(localStorage.getItem(`penjing:${key}`) ?? 'null') ?? undefined;
    } catch {
      return undefined;
    }
  },

  set(key: string, value: unknown): void {
    try {
      if (value === undefined) localStorage.removeItem(`penjing:${key}`);
      else localStorage.setItem(`penjing:${key}`, JSON.stringify(value));
    } catch {
      // See above.
    }
  },

  keys(prefix: string): string[] {
    try {
      return Object.keys(localStorage)
        .filter((key) => key.startsWith(`penjing:${prefix}`))
        .map((key) => key.slice('penjing:'.length));
    } catch {
      return [];
    }
  },
};
