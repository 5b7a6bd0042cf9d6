import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { stagesOf } from './passes/stages.ts';

const {
  positionals: [filename],
  values: { lesson },
} = parseArgs({ allowPositionals: true, options: { lesson: { type: 'boolean' } } });
if (!filename) throw new Error('Name a file: npm run passes -- <file> [--lesson]');

const stages = stagesOf(readFileSync(filename, 'utf8'), {
  filename,
  style: lesson ? 'lesson' : 'exact',
});
for (const [index, { pass, code }] of stages.entries()) {
  const isSame = code === stages[index - 1]?.code;
  console.log(isSame ? `// ${pass}: no change\n` : `// ${pass}\n${code}`);
}
