import type { FileText, PackageType } from '../../syntax/parse.ts';
import { folderOf, nameOf } from './file-kinds.ts';

/** Gives each file the `type` of the nearest package.json among them. */
export function withPackageTypes<File extends FileText>(files: readonly File[]): File[] {
  const manifests = files
    .filter(({ path }) => nameOf(path) === 'package.json')
    .map(({ path, text }) => ({ folder: folderOf(path), type: packageTypeIn(text) }))
    .sort((a, b) => b.folder.length - a.folder.length);
  return files.map((file) => {
    const packageType = manifests.find(({ folder }) => file.path.startsWith(folder))?.type;
    return packageType ? { ...file, packageType } : file;
  });
}

export function packageTypeIn(manifest: string): PackageType | undefined {
  try {
    const { type } = JSON.parse(manifest.replace(/^\uFEFF/, '')) as { type?: unknown };
    return type === 'module' || type === 'commonjs' ? type : undefined;
  } catch {
    // Node runs nothing under a broken manifest, so no reading of the file is wrong.
    return undefined;
  }
}
