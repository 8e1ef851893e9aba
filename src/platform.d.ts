// The one web API that the core uses. Browsers, workers and Node all have it.
interface TextDecoding {
  TextDecoder: new (
    label: string,
    options: { fatal: boolean },
  ) => { decode(bytes: Uint8Array): string };
}
