<!-- The open sentence's tree, for a paper. -->
<script lang="ts">
  import { arcsToLatex, bracketsToLatex, hangingToLatex } from '../../formats/latex';
  import { messageOf } from '../../model/errors';
  import { getComment } from '../../model/fields';
  import Modal from '../controls/Modal.svelte';
  import Tabs from '../controls/Tabs.svelte';
  import {
    bracketsOf,
    FIGURE_KINDS,
    figureOf,
    kindsOf,
    toSvg,
    type FigureKind,
  } from '../draw/figure';
  import { measureText } from '../draw/measure';
  import { annotation } from '../state/annotation.svelte';
  import { download } from '../state/manage';
  import { workspace } from '../state/workspace.svelte';

  const PIXELS = 3;
  const MOST_PIXELS = 16_000;
  const sentence = annotation.sentence!;
  const kinds = kindsOf(sentence);
  const titles = Object.fromEntries(kinds.map((one) => [one, FIGURE_KINDS[one]])) as Record<
    FigureKind,
    string
  >;
  let kind = $state(kinds.find((one) => one === workspace.view) ?? kinds[0]);
  let wraps = $state(true);
  let error = $state('');
  let image = $state<HTMLImageElement>();
  const figure = $derived(
    figureOf(sentence, kind, { measure: measureText, width: wraps ? 760 : Infinity }),
  );
  const svg = $derived(toSvg(figure));

  function latex(): string {
    if (kind === 'hpsg') return bracketsToLatex(...bracketsOf(sentence.derivation!));
    if (kind === 'brackets') return bracketsToLatex(sentence, sentence.brackets!.root);
    return kind === 'tree' ? hangingToLatex(sentence) : arcsToLatex(sentence);
  }

  async function png(): Promise<Blob> {
    await image!.decode();
    const scale = Math.min(PIXELS, MOST_PIXELS / Math.max(figure.width, figure.height));
    const canvas = new OffscreenCanvas(
      Math.round(scale * figure.width),
      Math.round(scale * figure.height),
    );
    canvas.getContext('2d')!.drawImage(image!, 0, 0, canvas.width, canvas.height);
    return canvas.convertToBlob();
  }

  async function save(extension: string, make: () => string | Promise<Blob>): Promise<void> {
    try {
      error = '';
      download(
        new Blob([await make()]),
        `${getComment(sentence.comments, 'sent_id') ?? 'sentence'}.${kind}.${extension}`,
      );
    } catch (failure) {
      error = messageOf(failure);
    }
  }
</script>

<Modal title="Figure" width={840}>
  <div class="row">
    <Tabs label="Tree" {titles} value={kind} choose={(one) => (kind = one)} />
    {#if kind === 'arcs'}<label class="row">
        <input type="checkbox" bind:checked={wraps} />Wrap the picture
      </label>{/if}
    <span class="grow"></span>
    <button type="button" onclick={() => save('svg', () => svg)}>SVG</button>
    <button type="button" onclick={() => save('png', png)}>PNG</button>
    <button type="button" onclick={() => save('tex', latex)}>LaTeX</button>
  </div>
  {#if error}<p class="error" role="alert">{error}</p>{/if}
  <div class="sheet">
    <img bind:this={image} alt="The figure" src="data:image/svg+xml,{encodeURIComponent(svg)}" />
  </div>
</Modal>

<style>
  .sheet {
    display: flex;
    max-height: 60vh;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: #fff;
  }

  img {
    max-width: 100%;
    margin: auto;
  }
</style>
