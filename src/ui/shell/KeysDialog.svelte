<script lang="ts">
  import { keyName } from '../controls/Key.svelte';
  import Modal from '../controls/Modal.svelte';
  import { GROUPS } from '../editor/commands';

  const TYPED = [
    ['7', 'Attach to word 7 (0 is the root)'],
    ['obj', 'Set the relation'],
    ['7obj', 'Both at once'],
    ['NOUN', 'Set a tag'],
  ];
  const LOOKS = {
    suggested: 'Suggested: thin, italic',
    uncertain: 'Uncertain: dashed, with ?',
    pinned: 'Pinned: thick, with •',
    confirmed: 'Confirmed: solid, upright',
  };
</script>

<Modal title="Keys" width={1020}>
  <div class="groups">
    <section>
      <h3>Type, then press Enter</h3>
      {#each TYPED as [typed, title] (typed)}<p class="row">
          <span class="grow">{title}</span><kbd>{typed}</kbd>
        </p>{/each}
    </section>
    {#each GROUPS as group (group.title)}
      <section>
        <h3>{group.title}</h3>
        {#each Object.values(group.commands).filter(({ keys }) => keys) as { title, keys } (title)}
          <p class="row">
            <span class="grow">{title}</span>{#each keys! as key (key)}<kbd>
                {keyName(key)}
              </kbd>{/each}
          </p>
        {/each}
      </section>
    {/each}
    <section>
      <h3>How decisions look</h3>
      {#each Object.entries(LOOKS) as [standing, title] (standing)}<p class={standing}>
          {title}
        </p>{/each}
    </section>
  </div>
</Modal>

<style>
  .groups {
    columns: 280px;
    column-gap: 32px;
    font-size: 13px;
  }

  section {
    margin-bottom: 14px;
    break-inside: avoid;
  }

  p {
    gap: 4px;
    padding: 1.5px 0;
  }
</style>
