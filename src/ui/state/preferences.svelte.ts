import { local } from './storage';

const DEFAULTS = {
  /** Wrap a long sentence into rows, rather than scroll it. */
  wrap: true,
  /** In step mode, run on after each step until one is uncertain. */
  runSteps: false,
};

export const preferences = $state({ ...DEFAULTS, ...local.get<typeof DEFAULTS>('preferences') });

export function togglePreference(name: keyof typeof DEFAULTS): void {
  preferences[name] = !preferences[name];
  local.set('preferences', preferences);
}
