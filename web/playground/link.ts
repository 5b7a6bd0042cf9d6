import { STYLES } from '../../src/rewrite/options.ts';
import { BLANK_WORK, LANGUAGES, OPTIONS, type Work } from './work.ts';

/** Every later release must open these links: add a version, and never change an earlier one. */
const VERSION = 2;

/** What a link of each version means, whatever it holds. Version 1 knew one style, and no such key. */
const FIXED_BY_VERSION: Partial<Record<number, Partial<Work>>> = { 1: { style: 'exact' }, 2: {} };

/** A short link can unpack into gigabytes. */
const MOST_BYTES = 4 * 2 ** 20;

export type Link = { work: Work; problem?: undefined } | { problem: string };

/** `#v2=`, then the work as JSON in UTF-8, compressed with zlib, in base64url. */
export async function fragmentFor(work: Work): Promise<string> {
  const packed = new Blob([JSON.stringify(work)])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v${VERSION}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function readFragment(fragment: string): Promise<Link> {
  const [, version, data = ''] = /^#v(\d+)=(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    return { problem: 'This link was made by a newer playground. Update this one to open it.' };
  }
  const fixed = FIXED_BY_VERSION[Number(version)];
  const work = fixed && workIn(await unpack(data).catch(() => undefined), fixed);
  return work
    ? { work }
    : { problem: 'This link is damaged, or was cut short. Ask for the whole link again.' };
}

async function unpack(data: string): Promise<unknown> {
  const binary = atob(decodeURIComponent(data).replaceAll('-', '+').replaceAll('_', '/'));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError('The link holds too much.');
      output.enqueue(chunk);
    },
  });
  const json = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(limit);
  return new Response(json).json();
}

function workIn(value: unknown, fixed: Partial<Work>): Work | undefined {
  if (typeof value !== 'object' || value === null || !('code' in value)) return undefined;
  const { code, language, style, options, check, config, call } = {
    ...BLANK_WORK,
    ...value,
    ...fixed,
  };
  const isSound =
    typeof code === 'string' &&
    [check, config, call].every((text: unknown) => typeof text === 'string') &&
    LANGUAGES.includes(language) &&
    STYLES.includes(style) &&
    Array.isArray(options) &&
    options.every((option) => OPTIONS.some((known) => known === option));
  return isSound ? { code, language, style, options, check, config, call } : undefined;
}
