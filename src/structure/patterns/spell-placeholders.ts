const TEXT = String.raw`"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|\/\/.*|\/\*[^]*?\*\/`;
/** The literal parts of a template, where `${…}` holds no braces or backticks. */
const TEMPLATE_TEXT = String.raw`(?:\x60|(?<=\$\{[^{}\x60]*)\})(?:\\[^]|\$(?!\{)|[^\x60\\$])*(?:\x60|\$\{)`;
const REGEX = String.raw`(?<=(?:^|[(,=:?&|![{;]|return)\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\/`;
/** `...rest` is a spread. */
const RUN = String.raw`(?<run>\.\.\.(?![\p{ID_Start}$_[{('"\x60])|(?<![\w$])\$\$\$[A-Z\d_]*(?![\w$]))`;
const PARAMETER = String.raw`(?<![\w$]|[^.]\.)args\s*\[\s*(?<index>\d+)\s*\]`;

/** Writes `...` and `args[0]` as names, so that the snippet parses as ordinary code. */
export function spellPlaceholders(snippet: string): string {
  const pieces = new RegExp([TEXT, TEMPLATE_TEXT, REGEX, RUN, PARAMETER].join('|'), 'gu');
  return snippet.replace(pieces, (piece: string, ...rest: unknown[]) => {
    const { run, index } = rest.at(-1) as Partial<Record<string, string>>;
    const offset = rest.at(-3) as number;
    if (index !== undefined) return `$$arg${index}`;
    if (run === undefined) return piece;
    const name = run === '...' ? '$$$' : run;
    return spellRun(name, snippet.slice(0, offset).trimEnd(), snippet.slice(offset + piece.length));
  });
}

function spellRun(name: string, before: string, after: string): string {
  if (/\bfor\s*\($/.test(before) && /^\s*\)/.test(after)) return `${name};${name};${name}`;
  if (/\bswitch\s*\([^{}]*\)\s*\{$/.test(before)) return `case ${name}:`;
  const startsStatement = /(^|[{};):]|\*\/|\/\/.*|\belse|[^,([<\s])$/.test(before);
  const isFollowedByStatement = /^\s*(?!(of|in|from)\b)[^\s,;)\]}<>/=:]/.test(after);
  return startsStatement && isFollowedByStatement ? `${name};` : name;
}
