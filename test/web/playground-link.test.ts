import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { STYLES } from '../../src/rewrite/options.ts';
import { fragmentFor, readFragment } from '../../web/playground/link.ts';
import { BLANK_WORK } from '../../web/playground/work.ts';
import { FIRST_LINK, FIRST_LINK_WORK } from './first-link.ts';

const asDocumented = (value: unknown, version = 2) =>
  `#v${version}=${deflateSync(JSON.stringify(value)).toString('base64url')}`;

test('a link from the first release still opens', async () => {
  expect(await readFragment(FIRST_LINK)).toEqual({ work: FIRST_LINK_WORK });
});

test.each(['', '"#%&+ é 🍰 \ud800 \0"', 'x;\n'.repeat(100_000)])(
  'code comes back unchanged from a link that needs no escaping (%#)',
  async (code) => {
    const work = { ...FIRST_LINK_WORK, code };
    const fragment = await fragmentFor(work);
    expect(fragment).toMatch(/^#v2=[\w-]+$/);
    expect(await readFragment(fragment)).toEqual({ work });
  },
);

test.each(STYLES)('a new link keeps the %s style', async (style) => {
  const work = { ...FIRST_LINK_WORK, style };
  expect(await readFragment(await fragmentFor(work))).toEqual({ work });
});

test.each([undefined, 'lesson', 'bold'])(
  'version 1 is exact, though `style` is %s',
  async (style) => {
    expect(await readFragment(asDocumented({ code: 'x', style }, 1))).toEqual({
      work: { ...BLANK_WORK, code: 'x', style: 'exact' },
    });
  },
);

test('only the code is required, and unknown keys are dropped', async () => {
  expect(await readFragment(asDocumented({ code: 'x', theme: 'dark' }))).toEqual({
    work: { ...BLANK_WORK, code: 'x' },
  });
});

test.each([
  ['cut short', FIRST_LINK.slice(0, -8)],
  ['with one letter changed', FIRST_LINK.replace('MmsJuu', 'MmsKuu')],
  ['that is not base64', '#v1=%%%'],
  ['with no data', '#v1='],
  ['with no version', '#code'],
  ['with no code', asDocumented({})],
  ['with code that is not text', asDocumented({ code: 1 })],
  ['with a call that is not text', asDocumented({ code: '', call: null })],
  ['with an unknown language', asDocumented({ code: '', language: 'cobol' })],
  ['with an unknown style', asDocumented({ code: '', style: 'bold' })],
  ['of version 0', asDocumented({ code: '' }, 0)],
  ['with an unknown option', asDocumented({ code: '', options: ['fast'] })],
  ['that unpacks into too much', asDocumented({ code: ' '.repeat(5 * 2 ** 20) })],
])('a link %s is called damaged', async (_, fragment) => {
  expect((await readFragment(fragment)).problem).toContain('damaged');
});

test('a later version is called newer, and not damaged', async () => {
  expect((await readFragment('#v4=abc')).problem).toContain('newer');
});
