import { STANDARD_INPUT } from '../../files/find-inputs.ts';
import { readSource, readSourceFile } from '../../files/read-source.ts';
import { analyseMulang, wrongRequest } from '../../mulang/analyse.ts';
import type { MulangRequest, MulangResponse } from '../../mulang/protocol.ts';
import { printable } from '../../../output/printable.ts';
import { EXIT_STATUS, type ExitStatus } from '../exit-status.ts';
import type { Terminal } from '../terminal.ts';
import { UsageError } from '../usage-error.ts';

export async function run(
  json: string | undefined,
  { stdin }: { stdin?: boolean },
  { results, messages }: Terminal,
): Promise<ExitStatus> {
  if (json === undefined && !stdin && process.stdin.isTTY) {
    throw new UsageError('Give a request, as an argument or on standard input.');
  }
  const answer = await answerTo(json === STANDARD_INPUT ? undefined : json);
  results.writeJson(answer);

  const errors = [answer].flat().flatMap((response) => ('error' in response ? response.error : []));
  messages.writeLines(errors.map(({ message }) => `error: ${printable(message)}`));
  if (errors.some(({ code }) => code === 'wrong-request')) return EXIT_STATUS.usage;
  return errors.length > 0 ? EXIT_STATUS.objection : EXIT_STATUS.fine;
}

async function answerTo(json: string | undefined): Promise<MulangResponse | MulangResponse[]> {
  let request: MulangRequest | MulangRequest[];
  try {
    request = JSON.parse(
      withLineBreaksEscaped(json ?? (await readSource(STANDARD_INPUT)).text),
    ) as typeof request;
  } catch (error) {
    return wrongRequest(`The request is not JSON: ${(error as Error).message}`);
  }
  const options = { readFile: (path: string): string => readSourceFile(path).text };
  if (!Array.isArray(request)) return analyseMulang(request, options);
  const responses = [];
  for (const each of request) responses.push(await analyseMulang(each, options));
  return responses;
}

/** Code that is typed into a request on a command line has real line breaks in its strings. */
function withLineBreaksEscaped(json: string): string {
  return json
    .replace(/^\uFEFF/, '')
    .replace(/"[^"\\]*(?:\\[^][^"\\]*)*"/g, (text) =>
      text.replace(/[\n\r\t]/g, (space) => JSON.stringify(space).slice(1, -1)),
    );
}
