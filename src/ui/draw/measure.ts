import type { Measure } from './scene';

const context = document.createElement('canvas').getContext('2d')!;
const widths = new Map<string, number>();

function fontOf(kind: 'form' | 'label'): string {
  const style = getComputedStyle(document.documentElement);
  return kind === 'form'
    ? `20px ${style.getPropertyValue('--serif')}`
    : `600 11px ${style.getPropertyValue('--sans')}`;
}

const fonts: Partial<Record<'form' | 'label', string>> = {};

/** Measures with the fonts of `drawing.css`. */
export const measureText: Measure = (text, kind) => {
  const key = `${kind}:${text}`;
  if (!widths.has(key)) {
    if (widths.size > 20_000) widths.clear();
    context.font = fonts[kind] ??= fontOf(kind);
    widths.set(key, Math.ceil(context.measureText(text).width));
  }
  return widths.get(key)!;
};
