import { insertion, lineAround, type Broken, type Mend } from './mend.ts';

const TAG = /(?<![\w$])<([A-Za-z][\w.]*)(?:=>|[^<>]){0,500}>|<\/([\w.]+)\s*>/g;
const WITHOUT_CONTENT = /^(?:br|hr|img|input|link|meta|source)$/;

/** The innermost JSX tag that is open when another is closed, or when the code ends. */
export function* tagMends({ text, failure }: Broken): Generator<Mend> {
  if (!failure.message.includes('JSX')) return;
  const open: RegExpExecArray[] = [];
  let end = text.length;
  for (const tag of text.matchAll(TAG)) {
    if (tag[1] !== undefined) {
      if (!tag[0].endsWith('/>')) open.push(tag);
    } else if (open.at(-1)?.[1] === tag[2]) {
      open.pop();
    } else {
      end = tag.index;
      break;
    }
  }
  const tag = open.at(-1);
  if (!tag) return;
  const { index, 0: written, 1: name = '' } = tag;
  const advice = WITHOUT_CONTENT.test(name)
    ? 'End it with `/>`'
    : `Type \`</${name}>\` where it should end`;
  const message = `This \`<${name}>\` is never closed. ${advice}.`;
  for (const place of [end, index + written.length, lineAround(text, index).end])
    yield { index, message, edits: [insertion(place, `</${name}>`)] };
}
