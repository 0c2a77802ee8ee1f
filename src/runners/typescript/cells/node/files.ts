import { readdirSync } from 'node:fs';

const MAX_ENTRIES = 2000;

/** Paths from the working folder, nearest first, without hidden files and packages. */
export function filesNearby(): string[] {
  const [files, folders] = [[] as string[], ['']];
  for (const folder of folders) {
    if (files.length + folders.length > MAX_ENTRIES) break;
    for (const entry of readdirSync(folder || '.', { withFileTypes: true })) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      if (entry.isDirectory()) folders.push(`${folder}${entry.name}/`);
      else files.push(folder + entry.name);
    }
  }
  return files.slice(0, MAX_ENTRIES);
}
