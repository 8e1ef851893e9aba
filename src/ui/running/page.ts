/** Running text is shown a page at a time, so that it does not move under the pointer. */
const PAGE = 12;

/** The sentences to show around an open one: the first, and the one after the last. */
export function pageAround(index: number): [from: number, to: number] {
  const from = Math.max(0, index - (index % PAGE) - 1);
  return [from, from + PAGE + 4];
}
