<script lang="ts">
  import { messageOf } from '../../model/errors';
  import Modal from '../controls/Modal.svelte';
  import { spare } from '../state/spare.svelte';
  import { workspace } from '../state/workspace.svelte';
  import BundleButton from './BundleButton.svelte';
  import { keeping } from './keeping.svelte';
  import Trash from './Trash.svelte';

  let isPersistent = $state<boolean>();
  let wasRefused = $state(false);
  let room = $state.raw<{ usage?: number; quota?: number }>();
  let error = $state('');
  const { backup, mirrorFault } = $derived(keeping);

  void (navigator.storage?.persisted() ?? Promise.resolve(false)).then((is) => (isPersistent = is));
  void navigator.storage?.estimate().then((found) => (room = found));

  async function ask(): Promise<void> {
    isPersistent = (await navigator.storage?.persist()) ?? false;
    wasRefused = !isPersistent;
  }

  const tried = (work: () => Promise<void>) => (): Promise<string> =>
    work()
      .then(() => '', messageOf)
      .then((message) => (error = message));

  const sizeOf = (bytes = 0): string =>
    bytes < 1e9 ? `${Math.ceil(bytes / 1e6)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
</script>

<Modal title="Storage and backups" width={620}>
  <section>
    <h3>In this browser</h3>
    <div class="row">
      <p class="grow" data-testid="persistence">
        {#if isPersistent}
          Persistent storage is granted: the browser will not clear your corpora by itself.
        {:else if isPersistent === false}
          Persistent storage is not granted: the browser may clear your corpora when the disk runs
          full.
        {/if}
      </p>
      {#if isPersistent === false}<button type="button" onclick={ask}>Ask for it</button>{/if}
    </div>
    <p class="soft small">
      {#if wasRefused}The browser declined. It is more willing once Penjing is bookmarked or
        installed as an app.{/if}
      {#if room}{sizeOf(room.usage)} of {sizeOf(room.quota)} are in use.{/if}
      Clearing the browser’s site data always deletes them.
    </p>
    {#if spare.fault}<p class="error">The spare copy could not be written. {spare.fault}</p>{/if}
  </section>

  {#if workspace.corpus}
    <section>
      <h3>Bundle</h3>
      <div class="row">
        <p class="grow">
          The whole corpus in one file: all layers, annotators, history, rules and settings.
        </p>
        <BundleButton corpus={workspace.corpus} />
      </div>
      <p class="soft small" data-testid="backup">
        {backup?.time
          ? `Last backup: ${new Date(backup.time).toLocaleString(document.documentElement.lang, { dateStyle: 'medium', timeStyle: 'short' })}.`
          : 'There is no backup yet.'}
        To restore one, drop it on the page.
      </p>
    </section>

    <section>
      <h3>Mirror</h3>
      {#if backup?.mirror}
        <div class="row">
          <p class="grow">
            Changes are written to the folder <b><bdi>{backup.mirror.folder.name}</bdi></b> within seconds.
          </p>
          {#if mirrorFault}<button type="button" onclick={tried(() => keeping.resumeMirror())}>
              Resume
            </button>{/if}
          <button type="button" onclick={tried(() => keeping.stopMirror())}>Stop</button>
        </div>
        {#if mirrorFault}<p class="error">{mirrorFault}</p>{/if}
        <p class="soft small">
          Penjing does not read changes back. To restore the corpus, drop the folder on the page.
        </p>
      {:else if keeping.canMirror}
        <div class="row">
          <p class="grow">
            Keep a copy in a folder that follows your work, as plain files that suit git.
          </p>
          <button type="button" onclick={tried(() => keeping.chooseFolder())}>
            Choose a folder…
          </button>
        </div>
      {:else}
        <p class="soft">
          This browser cannot write to folders. Penjing reminds you when the last bundle is a week
          old.
        </p>
      {/if}
      {#if error}<p class="error" role="alert">{error}</p>{/if}
    </section>
  {/if}

  <section>
    <h3>Trash</h3>
    <Trash />
  </section>
</Modal>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }

  .row {
    gap: 12px;
  }
</style>
