<script lang="ts">
  import { search } from './search.svelte';

  const { filters } = search;
</script>

<select aria-label="Status" bind:value={filters.status}>
  <option value={undefined}>Any status</option>
  <option value="confirmed">Confirmed</option>
  <option value="edited">Edited</option>
  <option value="suggested">Suggested</option>
  <option value="empty">New</option>
</select>
<select aria-label="Flag" bind:value={filters.flag}>
  <option value={undefined}>Flagged or not</option>
  <option value="flagged">Flagged</option>
  <option value="noted">With notes</option>
</select>
<input
  aria-label="Annotator"
  placeholder="Any annotator"
  size="12"
  bind:value={filters.annotator}
/>
