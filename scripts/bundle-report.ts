import { buildSync } from 'esbuild';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DATA_SLOT, SIGNATURE, TEMPLATE } from '../src/grading/page.ts';
import { licencesOf } from './licences.ts';

/** Writes the class report's page, complete but for its data, beside the command's bundle. */
export function bundleReport(checkout: string, dist: string): void {
  const script = bundle(checkout, 'web/report/main.ts');
  const style = bundle(checkout, 'web/report/report.css');
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const page = `${SIGNATURE}<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Class report</title>
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript. It makes no network request.</noscript>
<script type="application/json" id="report">${DATA_SLOT}</script>
<script>${script}</script>
</body>
</html>
`;
  writeFileSync(join(dist, 'src/hosts/cli', TEMPLATE), page);
}

/** A report is passed around alone, so it carries the licences of the libraries in it. */
function bundle(checkout: string, entry: string): string {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: checkout,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const licences = licencesOf(Object.keys(metafile.inputs), checkout).trim();
  const code = outputFiles.map(({ text }) => text).join('');
  // A browser drops each CR before it takes the hash.
  return licences === '' ? code : `${code}/*\n${licences.replaceAll('\r', '')}\n*/`;
}

function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}
