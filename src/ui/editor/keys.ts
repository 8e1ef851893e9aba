/** Turning key presses into commands. */
import { tick } from 'svelte';
import { matchKeyBindingPress, parseKeybinding } from 'tinykeys';
import { splitPoints } from '../../model/edits/words';
import { ROOT } from '../../model/sentence';
import { annotation } from '../state/annotation.svelte';
import { dialogs } from '../state/dialogs.svelte';
import { enqueue, isBusy } from '../state/queue';
import { workspace } from '../state/workspace.svelte';
import { GROUPS, type Command } from './commands';
import { selected, splitAt, takeHead } from './corrections';
import { editor, type Mode } from './editor.svelte';
import { beside } from './movement';

function matches(event: KeyboardEvent, binding: string): boolean {
  // Whether a symbol needs Shift depends on the keyboard.
  if (/^[^\w\s]$|^_$/.test(binding)) return event.key === binding && !hasModifier(event);
  return matchKeyBindingPress(event, parseKeybinding(binding)[0]);
}

function hasModifier(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
}

function commandFor(event: KeyboardEvent): Command | undefined {
  return GROUPS.filter((group) => group.isActive())
    .flatMap((group) => Object.values(group.commands))
    .find((command) => command.keys?.some((binding) => matches(event, binding)));
}

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

/** A prompt's own input gets the keys, except those typed before it appeared: they come here. */
function inPrompt(mode: Mode & { kind: 'prompt' }, { key, shiftKey }: KeyboardEvent): unknown {
  const choices = mode.choices(mode.query);
  const step = { ArrowDown: 1, ArrowUp: -1, Tab: shiftKey ? -1 : 1, ...STEPS }[key];
  if (key === 'Enter') return editor.pick(choices[mode.index]);
  if (step)
    editor.mode = { ...mode, index: (mode.index + step + choices.length) % (choices.length || 1) };
  else if (key === 'Backspace') editor.mode = { ...mode, index: 0, query: mode.query.slice(0, -1) };
  else if (key.length === 1) editor.mode = { ...mode, index: 0, query: mode.query + key };
}

function inHeadChoice(mode: Mode & { kind: 'head' }, { key }: KeyboardEvent): unknown {
  const token = selected();
  if (key === 'Enter' || key === ' ') return takeHead(token, mode.candidate, mode.enhanced);
  const ids = annotation
    .sentence!.tokens.filter(({ empty }) => mode.enhanced || !empty)
    .map(({ id }) => id);
  const from = mode.candidate === ROOT ? token.id : mode.candidate;
  if (STEPS[key]) editor.mode = { ...mode, candidate: beside(ids, from, STEPS[key]) };
  else if (key === 'ArrowUp' || key === '0') editor.mode = { ...mode, candidate: ROOT };
}

function inSplit(mode: Mode & { kind: 'split' }, { key }: KeyboardEvent): unknown {
  const points = splitPoints(selected().form);
  if (key === 'Enter' || key === '/') return splitAt(mode.offset);
  if (points[Number(key) - 1]) return splitAt(points[Number(key) - 1]);
  if (STEPS[key]) editor.mode = { ...mode, offset: beside(points, mode.offset, STEPS[key]) };
}

function dispatch(event: KeyboardEvent): unknown {
  const { mode } = editor;
  // An earlier key has opened it.
  if (dialogs.current) return;
  if (event.key === 'Escape') return mode ? editor.rest() : leaveStage();
  if (hasModifier(event)) editor.mode = undefined;
  else if (mode?.kind === 'prompt') return inPrompt(mode, event);
  else if (mode?.kind === 'head') return inHeadChoice(mode, event);
  else if (mode?.kind === 'split') return inSplit(mode, event);
  const command = commandFor(event);
  if (command) return command.run();
  if (isTyping(event) && annotation.selected)
    return GROUPS.find((group) => group.type && group.isActive())?.type!(event.key);
}

/** Tab belongs to the tree, so Escape is the way out to the rest of the page. */
function leaveStage(): void {
  if (document.activeElement !== editor.stage) editor.rest();
  else document.querySelector<HTMLElement>('[data-view][aria-current="true"]')?.focus();
}

function isTyping(event: KeyboardEvent): boolean {
  return /^[\p{L}\p{N}]$/u.test(event.key) && !hasModifier(event);
}

/** Whether the element under the keys has no use for this one. */
function isFree(event: KeyboardEvent, target: HTMLElement): boolean {
  if (target.closest('[role="menu"]')) return false;
  if (target.matches('[data-prompt]')) {
    // An earlier key may be about to close the prompt, so this one waits its turn.
    if (isBusy() && !hasModifier(event)) return true;
    const atEdge =
      (target as HTMLInputElement).selectionStart === (target as HTMLInputElement).value.length;
    return (
      /^(Enter|Escape|Tab|ArrowUp|ArrowDown)$/.test(event.key) || (atEdge && event.key in STEPS)
    );
  }
  if (target.matches('input:not([type="checkbox"], [type="radio"]), textarea, select')) {
    // Text that is being typed has the browser's own undo, and must be entered before it is confirmed.
    if (target.dataset.clean !== 'true') return hasModifier(event) && event.key === 'k';
    return hasModifier(event) || event.key === 'Escape';
  }
  const isControl = target.matches('button, a, input, summary');
  return !isControl || hasModifier(event) || !/^(Enter| |Tab)$/.test(event.key);
}

/** The last command from a button, a menu or the palette, until it ends. It may be opening the editor. */
let underWay: { control: Element | null } | undefined;

/** Enter goes where the focus is once the button has done its work. */
async function enterAfter(button: HTMLElement, event: KeyboardEvent): Promise<unknown> {
  await tick();
  return document.activeElement === button ? button.click() : dispatch(event);
}

export function onKeyDown(event: KeyboardEvent): void {
  // Keys pressed during composition belong to the input method. Safari tells so only by the code.
  if (event.isComposing || event.keyCode === 229 || event.defaultPrevented || dialogs.current)
    return;
  const target = event.target as HTMLElement;
  if (event.key === 'Enter' && target === underWay?.control && target.matches('button')) {
    event.preventDefault();
    return void enqueue(() => enterAfter(target, event));
  }
  if (!isFree(event, target)) return;
  const isEditing = !!underWay || (!!annotation.sentence && !workspace.page);
  const isEditorKey =
    !hasModifier(event) &&
    (event.key.length === 1 || /^(Escape|Tab|Arrow|Enter|Backspace)/.test(event.key));
  if (!commandFor(event) && !(isEditing && isEditorKey)) return;
  if (event.key === 'Tab' && !editor.mode && !commandFor(event)) return;
  event.preventDefault();
  void enqueue(() => dispatch(event));
}

/** Runs a command from a button, a menu or the palette, and gives the keys back to the editor. */
export function perform(run: () => unknown): void {
  const own = (underWay = { control: document.activeElement });
  void enqueue(() => {
    editor.rest();
    return run();
  }).then(() => {
    if (underWay === own) underWay = undefined;
  });
}
