<!-- What a new corpus needs to know. -->
<script lang="ts">
  import { TAGSET_PRESETS } from '../../model/tagsets';
  import type { CorpusPlan } from '../../model/plan';

  let { plan = $bindable() }: { plan: CorpusPlan } = $props();
</script>

<div class="columns">
  <label class="field">
    <span>Name of the corpus</span>
    <input
      required
      dir="auto"
      value={plan.name}
      oninput={({ currentTarget }) => (plan = { ...plan, name: currentTarget.value })}
    />
  </label>
  <label class="field">
    <span>Tagset</span>
    <select
      bind:value={
        () => plan.preset, (preset) => (plan = { ...plan, preset, starter: preset === 'gsd' })
      }
    >
      {#each Object.entries(TAGSET_PRESETS) as [preset, { name }] (preset)}<option value={preset}>
          {name}
        </option>{/each}
    </select>
  </label>
</div>
<label class="row">
  <input
    type="checkbox"
    bind:checked={() => plan.starter, (starter) => (plan = { ...plan, starter })}
  />
  Begin from the Chinese starter model, rather than from nothing
</label>
