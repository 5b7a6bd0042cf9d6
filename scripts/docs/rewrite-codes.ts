import { extname } from 'node:path';
import { ASSUMED, NOTES, SKIP_REASONS, type RemarkKind } from '../../src/rewrite/remarks.ts';
import { codeBlock, table } from './markdown.ts';

export function rewriteCodesPage(): string[] {
  return [
    '# Rewrite codes',
    'The rewrite reports each loop as rewritten or skipped. A skipped loop has one reason, and a rewritten loop may have notes and assumptions. The codes are stable, so scripts can rely on them. In a message, `…` stands for the variable, number or error concerned.',
    '## Reasons for a skip',
    'The loop is left as it is.',
    tableOf(SKIP_REASONS),
    '## Notes',
    'The loop is rewritten.',
    tableOf(NOTES),
    '## Assumptions',
    'The loop is rewritten in the [lesson style](lesson.md), and is right only if this holds.',
    tableOf(ASSUMED),
    '## Examples',
    ...Object.entries<RemarkKind>({ ...SKIP_REASONS, ...NOTES, ...ASSUMED }).flatMap(exampleOf),
  ];
}

function tableOf(kinds: Record<string, RemarkKind>): string {
  const rows = Object.entries(kinds).map(([code, { message, example }]) => [
    `\`${code}\``,
    message.replaceAll('{subject}', '…'),
    example ? `[Example](#${code})` : 'None',
  ]);
  return table(['Code', 'Message', 'Example'], rows);
}

function exampleOf([code, { example }]: [string, RemarkKind]): string[] {
  if (!example) return [];
  const flags = [
    ...(example.style ? [`--style ${example.style}`] : []),
    ...(example.unsafe ? ['--unsafe'] : []),
    ...(example.stackSafe ? ['--stack-safe'] : []),
    ...(example.assume ? [`--assume ${example.assume.join()}`] : []),
  ];
  return [
    `### ${code}`,
    ...(flags.length > 0 ? [`With \`${flags.join(' ')}\`:`] : []),
    codeBlock(extname(example.filename ?? 'example.js').slice(1), example.code),
  ];
}
