<script module lang="ts">
  const NAMES: Record<string, string> = {
    $mod: /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl',
    ArrowLeft: '←',
    ArrowRight: '→',
    ArrowUp: '↑',
    ArrowDown: '↓',
    Backspace: '⌫',
  };

  export function keyName(binding: string): string {
    return binding
      .split(/\b\+/)
      .map((part) => NAMES[part] ?? (part.length === 1 ? part.toUpperCase() : part))
      .join('+');
  }
</script>

<script lang="ts">
  const { binding }: { binding?: string } = $props();
</script>

{#if binding}<kbd aria-hidden="true">{keyName(binding)}</kbd>{/if}
