<script lang="ts">
  import type { Corpus } from '../../model/corpus';
  import { keeping } from './keeping.svelte';

  const { corpus }: { corpus: Corpus } = $props();
  const { bundling } = keeping;
</script>

{#if bundling.progress === undefined}
  <button
    type="button"
    class="primary"
    title={corpus.name}
    onclick={() => keeping.downloadBundle(corpus)}
  >
    Download a bundle
  </button>
{:else}
  <progress value={bundling.progress} aria-label="Progress"></progress>
  <button type="button" onclick={() => bundling.end()}>Cancel</button>
{/if}
