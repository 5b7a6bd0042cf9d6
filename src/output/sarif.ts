import { findingsIn, messageWithHint, type CheckedFile } from './checked-file.ts';
import type { Finding } from './findings.ts';
import { printableJson } from './printable.ts';

export interface SarifOptions {
  version: string;
  /** What separates folders in the paths. Only on Windows is a backslash not part of a name. */
  separator: string;
}

/** A SARIF 2.1.0 log. A file that failed is a result too, since viewers hide notifications. */
export function sarifLog(
  files: readonly CheckedFile[],
  { version, separator }: SarifOptions,
): string {
  const artifacts = files.map((file) => ({
    uri: uriOf(file.path.replaceAll(separator, '/')),
    findings: findingsIn(file),
  }));
  const ruleIds = [...new Set(artifacts.flatMap(({ findings }) => findings.map((f) => f.code)))];
  const run = {
    tool: { driver: { name: 'alacarte', version, rules: ruleIds.map((id) => ({ id })) } },
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r', '\u2028', '\u2029'],
    artifacts: [...new Set(artifacts.map(({ uri }) => uri))].map((uri) => ({ location: { uri } })),
    results: artifacts.flatMap(({ uri, findings }) =>
      findings.map((finding) => ({
        ruleId: finding.code,
        ruleIndex: ruleIds.indexOf(finding.code),
        level: finding.severity,
        message: { text: messageWithHint(finding) },
        locations: [{ physicalLocation: { artifactLocation: { uri }, region: regionOf(finding) } }],
      })),
    ),
  };
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return printableJson({ $schema, version: '2.1.0', runs: [run] });
}

/** Code scanning needs a line to show a result, so one about the whole file gets the first. */
function regionOf({ line = 1, column, endLine, endColumn }: Finding): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function uriOf(path: string): string {
  // Half a surrogate pair has no encoding.
  const escaped = path
    .replace(/\p{Cs}/gu, '\uFFFD')
    .split('/')
    .map(encodeURIComponent)
    .join('/');
  if (/^[a-z]:\//i.test(path)) return `file:///${escaped.replace('%3A', ':')}`;
  if (path.startsWith('//')) return `file:${escaped}`;
  return path.startsWith('/') ? `file://${escaped}` : escaped.replace(/^(?:\.\/+)+/, '');
}
