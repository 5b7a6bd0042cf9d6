import { Program } from '../../analysis/program.ts';
import { regionOf } from '../../analysis/region.ts';
import { ArgumentError } from '../../syntax/argument-error.ts';
import { assertKeys, describeValue } from '../arguments.ts';
import { parse, PARSE_KEYS, type ParseOptions } from '../../syntax/parse.ts';
import { asSourceError } from '../../syntax/source-error.ts';
import { constructsOfSolution } from './constructs.ts';
import { gapsIn } from './gaps.ts';
import { readTemplate } from './template.ts';

export interface MissingPiece {
  message: string;
  hint?: string;
  /** The node types in the template, from the outermost down to the piece. */
  path: string[];
}

export interface OutlineComparison {
  passed: boolean;
  /** Every piece that is missing, including those inside a missing piece. */
  missing: MissingPiece[];
  /** Their hints, each once. */
  hints: string[];
}

/**
 * Says whether a source contains the template's nesting, and if not, what it lacks.
 * @throws {TypeError} if the template does not parse or asks for nothing
 * @throws {SourceError} if the source does not parse
 */
export function compareOutline(
  template: string,
  source: string,
  options: ParseOptions = {},
): OutlineComparison {
  const outline = readTemplate(template);
  if (typeof source !== 'string') {
    throw new ArgumentError(
      `compareOutline takes source text, but was given ${describeValue(source)}.`,
    );
  }
  assertKeys(options, PARSE_KEYS, "compareOutline's options");
  try {
    const gaps = gapsIn(
      constructsOfSolution(regionOf(new Program([parse(source, options)]), 'forbid')),
      outline,
    );
    return {
      passed: gaps.length === 0,
      missing: gaps.map(({ message, hint, path }) => ({ message, ...(hint && { hint }), path })),
      hints: [...new Set(gaps.flatMap(({ hint }) => hint ?? []))],
    };
  } catch (error) {
    throw asSourceError(error) ?? error;
  }
}
