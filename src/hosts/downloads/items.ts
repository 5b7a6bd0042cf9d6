import { isUtf8 } from 'node:buffer';
import { getFileNameLowLevel, type ExtraField } from 'yauzl';
import type { Labels } from '../../grading/intake/received.ts';

/** What a folder or an archive holds. Nothing is listed or read until it is asked for. */
export type Item = FileItem | FolderItem | { kind: 'link'; name: string };

export interface FileItem extends Labels {
  kind: 'file';
  name: string;
  /** In bytes. `read` gives no more. */
  size: number;
  /** @throws {SourceError} */
  read: () => Promise<Buffer>;
}

export interface FolderItem {
  kind: 'folder';
  name: string;
  /** @throws {SourceError} */
  list: () => Item[];
}

const UTF_8_FLAG = 0x800;

/** Many zip tools write UTF-8 and do not say so. The old ones write CP437. */
export function decodeName(bytes: Buffer, extraFields: ExtraField[] = []): string {
  return getFileNameLowLevel(isUtf8(bytes) ? UTF_8_FLAG : 0, bytes, extraFields, false);
}

/** Whether unpacking something of this name would leave the folder. */
export function leadsOut(name: string): boolean {
  return /^(?:[\\/]|[a-z]:$)|(?:^|[\\/])\.\.(?:[\\/]|$)/i.test(name);
}

export function byName(a: Item, b: Item): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}
