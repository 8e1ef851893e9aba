<!-- Says how many sentences lack the layer that was asked about. -->
<script lang="ts">
  import type { Lacking } from '../../store/search';
  import { perform } from '../editor/keys';
  import { counted } from '../state/manage';
  import { workspace } from '../state/workspace.svelte';

  const { lacking }: { lacking?: Lacking } = $props();
  const some = $derived(counted(lacking?.count ?? 0, 'sentence'));
</script>

{#if lacking?.count}
  <p class="row small" data-testid="lacking">
    <span class="uncertain">
      {#if lacking.layer === 'brackets'}
        No brackets yet in {some}. They are proposed in the Brackets view.
      {:else if lacking.layer === 'hpsg'}
        No derivation yet in {some}. It is proposed in the HPSG view.
      {:else if lacking.layer === 'words'}
        No words yet in {some}, so there was nothing to check there.
      {:else}
        No dependency tree yet in {some}, so matches may be missing.
      {/if}
    </span>
    {#if lacking.layer === 'words' || lacking.layer === 'dependencies'}
      <button class="quiet" onclick={() => perform(() => workspace.visit({ page: 'queue' }))}>
        Annotate them in the queue
      </button>
    {/if}
  </p>
{/if}
