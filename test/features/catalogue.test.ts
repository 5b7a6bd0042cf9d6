import { parse as parseWithBabel } from '@babel/parser';
import { DEPRECATED_KEYS, FLIPPED_ALIAS_KEYS, VISITOR_KEYS } from '@babel/types';
import { namedTypes, Type } from 'ast-types';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BABEL_DIALECT } from '../../src/features/babel-dialect.ts';
import { CONSTRUCTS } from '../../src/features/constructs.ts';
import { disallowedBy } from '../../src/features/disallowed.ts';
import { features, featuresOf, minimalFeatureSet, whitelist } from '../../src/features/index.ts';
import { NODE_TYPES } from '../../src/syntax/node-types.ts';
import { parse } from '../../src/syntax/parse.ts';
import { walk } from '../../src/syntax/walk.ts';
import { pathsIn } from '../../src/syntax/paths.ts';
import { ALL_SYNTAX } from './all-syntax.ts';
import { wholeOf } from '../../src/features/forms.ts';

const all = featuresOf(features);

describe.each(Object.entries(features))('%s', (key, feature) => {
  const example = feature.example ?? '';

  test('has an example that passes with it and fails without it', () => {
    expect(whitelist(all).check(example).status).toBe('valid');
    const { violations } = whitelist(all.filter((other) => other !== feature)).check(example);
    expect(violations[0]?.rule).toBe(feature.name);
  });

  test('is under its name in camel case, and in the documentation', () => {
    expect(key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)).toBe(feature.name);
    const page = readFileSync(new URL('../../docs/reference.md', import.meta.url), 'utf8');
    const row = page.split('\n').find((line) => line.startsWith(`| \`${feature.name}\` `));
    expect(row?.replaceAll('\\|', '|')).toContain(feature.description);
  });
});

describe('completeness', () => {
  const isKnown = (type: string) => type in NODE_TYPES || type in BABEL_DIALECT;
  const words = (text: string) => text.trim().split(/\s+/);

  const PROPOSALS = words(`
    ArgumentPlaceholder BindExpression DecimalLiteral DoExpression ExportDefaultSpecifier
    ModuleExpression PipelineBareFunction PipelinePrimaryTopicReference PipelineTopicExpression
    RecordExpression TopicReference TupleExpression VoidPattern`);
  const NOT_FROM_THE_PARSER = words('Noop Placeholder TSTypeCastExpression V8IntrinsicIdentifier');
  const BABEL_8_ONLY = words('TSEnumBody TSTemplateLiteralType');
  const FLOW = FLIPPED_ALIAS_KEYS.Flow ?? [];
  const leftOut = new Set([...PROPOSALS, ...NOT_FROM_THE_PARSER, ...BABEL_8_ONLY, ...FLOW]);

  test("every one of Babel's node types is known, or left out for a reason", () => {
    const types = Object.keys(VISITOR_KEYS);
    expect(types.length).toBeGreaterThan(200);
    expect(types.filter((type) => !isKnown(type) && !leftOut.has(type))).toEqual([]);
  });

  test("every one of ast-types' node definitions is known, or left out for a reason", () => {
    const ABANDONED = words(`
      ComprehensionBlock ComprehensionExpression GeneratorExpression ExportBatchSpecifier
      ExportDeclaration ClassPropertyDefinition PropertyPattern SpreadElementPattern
      SpreadPropertyPattern ExperimentalRestProperty ExperimentalSpreadProperty ForAwaitStatement`);
    const types = Object.keys(namedTypes).filter((type) => {
      const { buildable, allSupertypes } = Type.def(type);
      return buildable && 'Node' in allSupertypes && !('Flow' in allSupertypes);
    });
    expect(types.length).toBeGreaterThan(150);
    const old = new Set([...ABANDONED, ...Object.keys(DEPRECATED_KEYS)]);
    expect(types.filter((type) => !isKnown(type) && !leftOut.has(type) && !old.has(type))).toEqual(
      [],
    );
  });

  test('every construct is allowed by some feature', () => {
    expect(CONSTRUCTS.filter((name) => !all.some((one) => one.constructs.has(name)))).toEqual([]);
  });

  test('the samples use every node type and every construct, and nothing else', () => {
    const types = new Set<string>();
    const constructs = new Set<string>();
    for (const [filename, text] of Object.entries(ALL_SYNTAX)) {
      const { program } = parse(text, { filename });
      walk(program, (node) => void types.add(node.type));
      for (const use of disallowedBy([])(pathsIn(program)))
        use.constructs.forEach((c) => constructs.add(wholeOf(c)));
    }
    expect(types).toEqual(new Set(Object.keys(NODE_TYPES)));
    expect(constructs).toEqual(new Set(CONSTRUCTS));
  });

  test.each([...all.map(({ example }) => example ?? ''), ...Object.values(ALL_SYNTAX)])(
    "a tree in Babel's own dialect needs what its text does (%#)",
    (text) => {
      const language = parse(text).typescript ? 'typescript' : 'jsx';
      const tree = parseWithBabel(text, {
        sourceType: 'unambiguous',
        plugins: [language, 'decorators', 'decoratorAutoAccessors'],
      });
      expect(minimalFeatureSet(tree).features).toEqual(minimalFeatureSet(text).features);
    },
  );
});
