<!-- The progress of a review task with a way to cancel it, or why it failed, or else what it found. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Reviewer } from '../state/reviewer.svelte';

  const { reviewer, children }: { reviewer: Reviewer; children?: Snippet } = $props();
</script>

<span class="row grow" data-testid="task">
  {#if reviewer.error}
    <span class="error" role="alert">{reviewer.error}</span>
  {:else}
    <span class="soft clip">{@render children?.()}</span>
    {#if reviewer.progress !== undefined}
      <progress value={reviewer.progress} aria-label="Progress"></progress>
      <button class="small" onclick={() => reviewer.cancel()}>Cancel</button>
    {/if}
  {/if}
</span>
