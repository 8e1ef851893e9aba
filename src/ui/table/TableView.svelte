<script lang="ts">
  import { COLUMN_NAMES, rowsOf, type Row } from '../../formats/conllu';
  import type { Pin, Sentence } from '../../model/sentence';
  import Field from '../controls/Field.svelte';
  import { editor } from '../editor/editor.svelte';
  import { annotation } from '../state/annotation.svelte';
  import { cellEdit, isEditable } from './cells';

  const { sentence }: { sentence: Sentence } = $props();
  const rows = $derived(rowsOf(sentence));
  const names = $derived(rows[0].cells.map((_, column) => COLUMN_NAMES[column] ?? `${column + 1}`));
  const DECIDED: Record<string, Pin> = {
    LEMMA: 'lemma',
    FEATS: 'feats',
    UPOS: 'upos',
    XPOS: 'xpos',
    HEAD: 'head',
    DEPREL: 'deprel',
  };

  function standingOf({ token, multiword }: Row, name: string): string | undefined {
    return multiword || !DECIDED[name] ? undefined : editor.standings!.field(token, DECIDED[name]);
  }

  /** Up and Down move between cells, as does Enter. */
  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
    const cell = (event.target as HTMLElement).closest('td');
    if (!step || !cell || event.isComposing || event.ctrlKey || event.metaKey) return;
    const column = [
      ...cell
        .closest('tbody')!
        .querySelectorAll<HTMLInputElement>(`td:nth-child(${cell.cellIndex + 1}) input`),
    ];
    event.preventDefault();
    column[column.indexOf(event.target as HTMLInputElement) + step]?.select();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (The keys come from its inputs.) -->
<table {onkeydown}>
  <thead>
    <tr>
      {#each names as name (name)}<th>{name}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as row, at (`${row.token.id} ${!row.multiword}`)}
      <tr
        class:selected={!row.multiword && row.token === annotation.selected}
        onfocusin={() => annotation.select(row.token.id)}
      >
        {#each row.cells as cell, column (column)}
          <td class={standingOf(row, names[column])}>
            <!-- This sizes the column to its text. -->
            <span class:hidden={isEditable(row, column)}>{column && cell === '_' ? '' : cell}</span>
            {#if isEditable(row, column)}
              <Field
                value={cell === '_' && column !== 1 ? '' : cell}
                label="{names[column]} of {row.cells[0]}"
                returns={false}
                enter={(text) => annotation.edit(cellEdit(annotation.sentence!, at, column, text))}
              />
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    flex: 1;
    align-self: start;
    margin: 0 8px 12px 16px;
    border-collapse: collapse;
    font-size: 13px;
  }

  th {
    position: sticky;
    top: 0;
    z-index: 1;
    padding: 8px 6px 4px;
    background: var(--paper);
    font-size: 11px;
    color: var(--soft);
    text-align: start;
  }

  td {
    position: relative;
    height: 29px;
    padding: 0 8px 0 6px;
    border-top: 1px solid var(--line);
    white-space: pre;
  }

  td:first-child {
    color: var(--soft);
  }

  .selected {
    background: var(--accent-wash);
  }

  .hidden {
    visibility: hidden;
  }

  td :global(input) {
    position: absolute;
    inset: 0;
    width: 100%;
    padding: 0 0 0 6px;
    border: 0;
    background: none;
  }

  .suggested,
  .uncertain {
    font-style: italic;
  }

  .uncertain :global(input) {
    text-decoration: underline dashed;
  }

  .pinned {
    font-weight: 700;
  }
</style>
