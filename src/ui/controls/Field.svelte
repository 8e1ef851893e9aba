<!-- A text value that is entered with Enter or by leaving it, and given up with Escape. -->
<script lang="ts">
  import { editor } from '../editor/editor.svelte';
  import { enqueue } from '../state/queue';

  interface Props {
    value: string;
    label: string;
    name?: string;
    multiline?: boolean;
    /** Whether Enter also hands the keys back to the tree. */
    returns?: boolean;
    enter(value: string): unknown;
  }

  const { value, label, name, multiline = false, returns = true, enter }: Props = $props();
  /** What is being typed, and where it goes: the props may stand for another word by then. */
  let draft = $state.raw<{ text: string; enter: Props['enter'] }>();

  function finish(): void {
    const entered = draft;
    draft = undefined;
    if (entered && entered.text !== value) void enqueue(() => entered.enter(entered.text));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || event.keyCode === 229) return;
    if (event.key === 'Escape') draft = undefined;
    else if (event.key === 'Enter' && (!multiline || event.ctrlKey || event.metaKey)) finish();
    else return;
    if (multiline || !(event.ctrlKey || event.metaKey)) event.preventDefault();
    if (returns || event.key === 'Escape') editor.rest();
  }

  const shared = $derived({
    value: draft?.text ?? value,
    'aria-label': label,
    'data-field': name,
    'data-clean': !draft,
    spellcheck: false,
    autocomplete: 'off' as const,
    oninput: (event: Event) => (draft = { text: (event.target as HTMLInputElement).value, enter }),
    onblur: finish,
    onkeydown,
  });
</script>

<svelte:window onbeforeunload={finish} />

{#if multiline}
  <textarea {...shared} rows={Math.min(8, shared.value.split('\n').length + 1)}></textarea>
{:else}
  <input {...shared} dir="auto" />
{/if}
