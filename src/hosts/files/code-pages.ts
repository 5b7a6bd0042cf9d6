/** A legacy encoding, under the name that the Encoding Standard gives it. */
export type CodePage = Lowercase<string>;

/** Undefined if the bytes are not text in that code page. */
export function textInCodePage(bytes: Uint8Array, codePage: CodePage): string | undefined {
  try {
    return new TextDecoder(codePage, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const tables = new Map<CodePage, Map<string, string>>();

/** Each character's bytes, as Latin-1. Node can only decode, so this is its decoding turned round. */
export function bytesByCharacter(codePage: CodePage): ReadonlyMap<string, string> {
  const known = tables.get(codePage);
  if (known) return known;
  const table = new Map<string, string>();
  const decoder = new TextDecoder(codePage);
  const add = (...bytes: number[]): boolean => {
    const character = decoder.decode(Uint8Array.from(bytes));
    const isCharacter = /^[^\uFFFD]$/u.test(character);
    if (isCharacter && !table.has(character)) table.set(character, String.fromCharCode(...bytes));
    return isCharacter;
  };
  for (let first = 0; first < 0x100; first++) {
    if (add(first)) continue;
    for (let second = 0x40; second < 0xff; second++) add(first, second);
  }
  tables.set(codePage, table);
  return table;
}

/** The code page that a page's `<meta>` names, unless it is one that `decode` finds by itself. */
export function declaredCodePage(html: string): CodePage | undefined {
  const tags = html.matchAll(/<!--[^]*?(?:-->|$)|<script\b[^]*?(?:<\/script|$)|<meta[\s/][^<>]*/gi);
  for (const [tag] of tags) {
    const label = /^<meta[^]*?charset\s*=\s*["']?\s*([\w:.-]+)/i.exec(tag)?.[1];
    const name = label && nameOf(label);
    if (name) return /^(?:utf-|windows-1252)/.test(name) ? undefined : name;
  }
  return undefined;
}

function nameOf(label: string): CodePage | undefined {
  try {
    return new TextDecoder(label).encoding as CodePage;
  } catch {
    // Browsers pass over a label that they do not know.
    return undefined;
  }
}
