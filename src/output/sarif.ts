import { findingsIn, messageWithHint, type CheckedFile } from './checked-file.ts';
import type { Diagnostic } from './findings.ts';
import { printableJson } from './printable.ts';
import { ruleTextsFor, type RuleTexts } from './sarif-rules.ts';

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
  const texts = ruleTextsFor(files);
  const rules = ruleIds.map((id) => descriptorOf(id, texts.get(id) as RuleTexts));
  const run = {
    tool: { driver: { name: 'alacarte', version, rules } },
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r', '\u2028', '\u2029'],
    artifacts: [...new Set(artifacts.map(({ uri }) => uri))].map((uri) => ({ location: { uri } })),
    results: artifacts.flatMap(({ uri, findings }) =>
      findings.map((finding) => ({
        ruleId: finding.code,
        ruleIndex: ruleIds.indexOf(finding.code),
        level: finding.severity,
        message: messageOf(messageWithHint(finding)),
        locations: [{ physicalLocation: { artifactLocation: { uri }, region: regionOf(finding) } }],
      })),
    ),
  };
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return printableJson({ $schema, version: '2.1.0', runs: [run] });
}

/** GitHub requires all three texts. */
function descriptorOf(id: string, { summary, description, help }: RuleTexts): object {
  return {
    id,
    shortDescription: messageOf(shortened(summary)),
    fullDescription: messageOf(shortened(description)),
    help: messageOf(help),
  };
}

/** A single brace would start a placeholder, such as `{0}`. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, '$&$&') };
}

/** GitHub takes 1,024 characters, and each of these may become two. */
function shortened(text: string): string {
  return text.replace(/^(.{500}).{2,}/su, '$1…');
}

/** Code scanning needs a line to show a result, so one about the whole file gets the first. */
function regionOf({ line = 1, column, endLine, endColumn }: Diagnostic): object {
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
