import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function filesUnder(folder) {
  const top = path.join(ROOT, folder);
  if (!fs.existsSync(top)) return [];
  const entries = fs.readdirSync(top, { recursive: true }).map((name) => path.join(top, name));
  return entries.filter((entry) => fs.statSync(entry).isFile()).sort();
}

/** Makes the folders hold just these `{ path, contents }`. Unchanged files stay, for a Node-RED that runs from them. */
export function replaceOutput(folders, files) {
  const wanted = new Set(files.map((file) => file.path));
  for (const stale of folders.flatMap(filesUnder).filter((file) => !wanted.has(file))) fs.rmSync(stale);
  for (const file of files) {
    const contents = Buffer.from(file.contents);
    if (fs.existsSync(file.path) && fs.readFileSync(file.path).equals(contents)) continue;
    fs.mkdirSync(path.dirname(file.path), { recursive: true });
    fs.writeFileSync(file.path, contents);
  }
}
