<script lang="ts">
  import { FORMATS, READABLE_FORMATS, type ReadOptions, type Source } from '../../formats';
  import { ENCODINGS } from '../../formats/decode';
  import { isPackageName } from '../../formats/package';
  import type { CorpusPlan } from '../../store/corpora';
  import type { ImportPreview } from '../../store/import';
  import Modal from '../controls/Modal.svelte';
  import { dialogs } from '../state/dialogs.svelte';
  import { counted, importAndOpen, nameForText } from '../state/manage';
  import { notices } from '../state/notices.svelte';
  import { files } from '../state/workers';
  import { workspace } from '../state/workspace.svelte';
  import CorpusFields from './CorpusFields.svelte';
  import FileButton from './FileButton.svelte';

  const { given }: { given?: Source[] } = $props();
  const { corpus } = $derived(workspace);
  let chosen = $derived(given);
  let text = $state('');
  const options = $state<ReadOptions>({ status: 'confirmed', lines: false });
  const sources = $derived(
    chosen ?? (text.trim() ? [{ name: nameForText(text), content: text }] : []),
  );
  let preview = $state.raw<ImportPreview>();
  let isCurrent = $state(false);

  /** The user's choices, where they differ from what the text suggests. */
  let ownPlan = $state.raw<CorpusPlan>();
  let ownTarget = $state<'open' | 'new'>();
  const plan = $derived(ownPlan ?? preview?.plan);
  const suitsCorpus = $derived(
    !!corpus &&
      (!preview ||
        (preview.plan.language === 'zh') === corpus.language.startsWith('zh') ||
        !workspace.sentenceId),
  );
  const target = $derived(ownTarget ?? (suitsCorpus ? 'open' : 'new'));
  const formats = $derived(
    preview?.sources.flatMap((source) => (source.error === undefined ? source.format : [])) ?? [],
  );

  $effect(() => {
    if (chosen?.some(({ name }) => isPackageName(name)))
      return dialogs.open({ kind: 'packages', sources: chosen });
    const asked = [sources, { ...options }] as const;
    let wanted = true;
    isCurrent = false;
    const show = (result: ImportPreview): void => {
      if (wanted) [preview, isCurrent] = [result.sources.length ? result : undefined, true];
    };
    const timer = setTimeout(
      () => files.preview(...asked).then(show, notices.fail),
      chosen ? 0 : 120,
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  });

  const submit = (): Promise<void> =>
    importAndOpen(target === 'open' ? corpus!.id : plan!, sources, { ...options });
</script>

<Modal
  title="Add text or files"
  width={640}
  action="Import"
  disabled={!isCurrent || !preview || formats.length < preview.sources.length}
  {submit}
>
  {#if !chosen}
    <textarea
      rows="6"
      dir="auto"
      aria-label="Text to import"
      placeholder="Paste text here, or drop files."
      bind:value={text}></textarea>
  {/if}
  {#if preview}
    <ul class="stack">
      {#each preview.sources as source, at (at)}
        <li>
          {#if source.error !== undefined}
            <p class="error" role="alert">{source.error}</p>
          {:else}
            <p class="row">
              <b class="clip">{source.name}</b>
              <span class="soft">
                {FORMATS[source.format].title}, {counted(source.sentences, 'sentence')}
              </span>
            </p>
            <p class="clip soft" dir="auto">{source.opening}</p>
            {#if source.faulty}
              <p class="uncertain">
                {counted(source.faulty, 'sentence')} with a cycle or several roots will be flagged for
                mending.
              </p>
            {/if}
          {/if}
        </li>
      {/each}
    </ul>
  {:else if chosen}
    <p class="soft">Reading…</p>
  {/if}
  <div class="row">
    <FileButton folder label="Choose a folder…" choose={(picked) => (chosen = picked)} />
    <FileButton choose={(picked) => (chosen = picked)} />
    {#if chosen && formats.length < (preview?.sources.length ?? 0)}<FileButton
        label="Add more files…"
        choose={(picked) => (chosen = [...chosen!, ...picked])}
      />{/if}
  </div>

  <div class="columns">
    <label class="field">
      <span>Format</span>
      <select bind:value={options.format}>
        <option value={undefined}>Detect</option>
        {#each READABLE_FORMATS as name (name)}<option value={name}>
            {FORMATS[name].title}
          </option>{/each}
      </select>
    </label>
    {#if chosen}
      <label class="field">
        <span>Encoding</span>
        <select bind:value={options.encoding}>
          <option value={undefined}>Unicode</option>
          {#each ENCODINGS as name (name)}<option value={name}>{name.toUpperCase()}</option>{/each}
        </select>
      </label>
    {/if}
    {#if corpus}
      <label class="field">
        <span>Into</span>
        <select bind:value={() => target, (value) => (ownTarget = value)}>
          <option value="open">{corpus.name}</option>
          <option value="new">A new corpus</option>
        </select>
      </label>
    {/if}
  </div>
  {#if formats.includes('text')}
    <label class="row">
      <input type="checkbox" bind:checked={options.lines} /> Each line is one sentence
    </label>
  {/if}
  {#if formats.some((format) => format !== 'text')}
    <label class="field">
      <span>The annotation in it is</span>
      <select bind:value={options.status}>
        <option value="confirmed">People's work: take it as confirmed, and learn from it</option>
        <option value="suggested">Automatic: take it as suggestions to review</option>
      </select>
    </label>
  {/if}
  {#if target === 'new' && plan && formats.length}
    <CorpusFields bind:plan={() => plan, (value) => (ownPlan = value)} />
  {/if}
</Modal>

<style>
  ul {
    gap: 8px;
    max-height: 200px;
    overflow-y: auto;
  }

  .row .soft {
    white-space: nowrap;
  }
</style>
