<script lang="ts">
  import { preferences, setPreference } from '../state/preferences.svelte';
</script>

<input
  aria-label="Your name"
  placeholder="Your name"
  title="It goes on your decisions and notes"
  size="12"
  value={preferences.name}
  onchange={({ currentTarget }) => setPreference('name', currentTarget.value.trim())}
/>
