import { local } from './storage';

const DEFAULTS = {
  /** Wrap a long sentence into rows, rather than scroll it. */
  wrap: true,
  /** Draw only the selected word's clause in full. */
  fold: false,
  /** In step mode, run on after each step until one is uncertain. */
  runSteps: false,
  /** The scale of the trees. */
  zoom: 1,
};

export const preferences = $state({ ...DEFAULTS, ...local.get<typeof DEFAULTS>('preferences') });

export function togglePreference(name: 'wrap' | 'fold' | 'runSteps'): void {
  preferences[name] = !preferences[name];
  local.set('preferences', preferences);
}

const ZOOMS = [1, 0.8, 0.65];

export function cycleZoom(): void {
  preferences.zoom = ZOOMS[(ZOOMS.indexOf(preferences.zoom) + 1) % ZOOMS.length];
  local.set('preferences', preferences);
}
