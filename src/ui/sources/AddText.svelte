<!-- Takes typed text or files. A fault is shown, and the text stays. -->
<script lang="ts">
  import type { Source } from '../../formats';
  import { decodeText } from '../../formats/decode';
  import { inFile, messageOf, refuse } from '../../model/errors';
  import FileButton from '../shell/FileButton.svelte';

  interface Props {
    label: string;
    placeholder: string;
    isLarge: boolean;
    /** Typed text has no name. */
    add(texts: { name: string; text: string }[]): Promise<void>;
  }

  const { label, placeholder, isLarge, add }: Props = $props();
  let [text, error] = $state(['', '']);

  async function take(sources: Source[]): Promise<void> {
    try {
      await add(
        sources.map(({ name, content }) =>
          inFile(name, () => {
            const text = typeof content === 'string' ? content : decodeText(content);
            return text.trim() ? { name, text } : refuse('There is no text in it.');
          }),
        ),
      );
      error = '';
      if (!sources[0].name) text = '';
      (document.activeElement as HTMLElement).blur();
    } catch (failure) {
      error = messageOf(failure);
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey))
      void take([{ name: '', content: text }]);
  }
</script>

<div class="row">
  <textarea
    class="grow"
    class:large={isLarge}
    aria-label={label}
    placeholder={isLarge ? placeholder : placeholder.split('\n')[0]}
    spellcheck="false"
    bind:value={text}
    {onkeydown}></textarea>
  <button class:primary={isLarge} onclick={() => take([{ name: '', content: text }])}>Add</button>
  <FileButton label="Import…" choose={take} />
</div>
{#if error}<p class="error" role="alert">{error}</p>{/if}

<style>
  .row {
    align-items: start;
  }

  textarea {
    max-height: 180px;
    field-sizing: content;
    resize: none;
  }

  .large {
    min-height: 150px;
  }
</style>
