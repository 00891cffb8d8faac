/** A data file that is fetched when its figure first comes into view, and again if that fails. */
export function lazily<Data>(file: { json(): Promise<Data> }): () => Promise<Data> {
  let data: Promise<Data> | undefined;
  return () =>
    (data ??= file.json().catch((error: unknown) => {
      data = undefined;
      throw error;
    }));
}
