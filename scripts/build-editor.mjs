/** Returns the editor's files as `{ path, contents }`. */
export async function buildEditor() {
  return [];
}
