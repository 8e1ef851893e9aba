<script lang="ts">
  import { proxy } from 'comlink';
  import { onDestroy } from 'svelte';
  import { FORMAT_NAMES, FORMATS, LAYERS_SHOWN, type FormatName } from '../../formats';
  import { SCHEMES, type IobOptions } from '../../formats/iob';
  import { refuse } from '../../model/errors';
  import Modal from '../controls/Modal.svelte';
  import { dialogs } from '../state/dialogs.svelte';
  import { library } from '../state/library.svelte';
  import { counted, download } from '../state/manage';
  import { notices } from '../state/notices.svelte';
  import { engines } from '../state/workers';
  import { workspace } from '../state/workspace.svelte';

  const corpus = $derived(workspace.corpus!);
  const documents = $derived(library.documentsIn(corpus.id));
  const open = $derived(documents.find(({ id }) => id === workspace.records.documentId));
  let wholeCorpus = $state(false);
  let confirmedOnly = $state(false);
  const iob = $state<IobOptions>({ scheme: 'iob2', unit: 'word', plain: false });
  let fillEmpty = $state(false);
  let format = $state<FormatName>('conllu');

  let progress = $state<number>();
  let isClosed = false;
  onDestroy(() => {
    isClosed = true;
    engines.cancelExport().catch(notices.fail);
  });

  const isDiscourse = $derived(LAYERS_SHOWN[format].includes('discourse'));

  async function submit(): Promise<void> {
    const { saver } = workspace.records;
    await saver.flush();
    if (saver.failure)
      notices.show('The changes that could not be saved are not in this export.', 'error');
    const chosen = wholeCorpus ? documents : [open!];
    const total = chosen.reduce((sum, { sentences }) => sum + sentences, 0);
    const options = {
      documentIds: chosen.map(({ id }) => id),
      format,
      confirmedOnly,
      fillEmpty,
      iob: { ...iob },
    };
    const { file, sentences, stale } = await engines
      .export(
        options,
        proxy((done) => void (progress = done / total)),
      )
      .finally(() => (progress = undefined));
    if (isClosed) return;
    if (!sentences)
      refuse(confirmedOnly ? 'No sentence here is confirmed yet.' : 'There are no sentences here.');
    download(
      file,
      `${(wholeCorpus ? corpus : open!).name}.${format === 'iob' ? iob.scheme : FORMATS[format].extension}`,
    );
    if (!saver.failure)
      notices.show(
        `Exported ${counted(sentences, 'sentence')}${stale ? `, with ${counted(stale, 'stale derivation')}` : ''}.`,
      );
  }
</script>

<Modal title="Export" action="Download" disabled={!open} {progress} {submit}>
  <label class="field">
    <span>What</span>
    <select bind:value={wholeCorpus}>
      <option value={false}>This document: {open?.name ?? 'none'}</option>
      <option value={true}>The whole corpus: {counted(documents.length, 'document')}</option>
    </select>
  </label>
  <div class="columns">
    <label class="field">
      <span>Format</span>
      <select bind:value={format}>
        {#each FORMAT_NAMES as name (name)}<option value={name}>
            {FORMATS[name].title}
          </option>{/each}
      </select>
    </label>
    <label class="field">
      <span>Sentences</span>
      <select bind:value={confirmedOnly}>
        <option value={false}>All</option>
        <option value={true}>Confirmed only</option>
      </select>
    </label>
  </div>
  {#if format === 'iob'}
    <div class="columns">
      <label class="field">
        <span>Labels</span><select bind:value={iob.scheme}>
          {#each Object.keys(SCHEMES) as scheme (scheme)}<option value={scheme}>
              {scheme.toUpperCase()}
            </option>{/each}
        </select>
      </label>
      <label class="field">
        <span>One line for each</span><select bind:value={iob.unit}>
          <option value="word">Word</option><option value="character">Character</option>
        </select>
      </label>
      <label class="field">
        <span>Columns</span><select bind:value={iob.plain}>
          <option value={false}>Universal NER</option><option value={true}>Two</option>
        </select>
      </label>
    </div>
  {:else if !confirmedOnly && !isDiscourse}<label class="row">
      <input type="checkbox" bind:checked={fillEmpty} /> Also propose the layers that imported files lacked
    </label>{/if}
  <p class="soft small">
    {confirmedOnly
      ? isDiscourse
        ? 'Sentences that you have not confirmed go out as text, marked as unchecked.'
        : 'A sentence is included when every layer that this format shows is confirmed.'
      : 'Sentences that you have not confirmed go out with their proposals.'}
    {#if format === 'conllu'}Of discourse, it has the connectives and the confirmed sections.{/if}
  </p>
  <p class="soft small">
    A bundle keeps everything, with history and settings:
    <button type="button" class="link" onclick={() => dialogs.open({ kind: 'keeping' })}>
      Storage and backups
    </button>
  </p>
</Modal>
