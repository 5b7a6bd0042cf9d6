import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CHECKOUT } from '../../scripts/build-package.ts';
import type { QueryNode } from '../../src/course/query-node.ts';
import { createCourse } from '../../src/node.ts';
import { execute, temporaryFolder } from '../workspace.ts';

const folder = temporaryFolder();
const APEX = { grammar: './apex.wasm', extensions: ['cls', 'trigger'] };

function run(command: string, ...args: string[]) {
  const { status, stdout, stderr } = execute(command, args, { cwd: folder });
  expect(status, stdout + stderr).toBe(0);
}

// Packed and not installed, because to install it would compile a native module.
beforeAll(() => {
  run('npm', 'pack', '--prefer-offline', 'tree-sitter-sfapex@3.0.0');
  run('tar', 'xzf', 'tree-sitter-sfapex-3.0.0.tgz', 'package/apex/src');
  run(join(CHECKOUT, 'scripts/build-grammar.sh'), 'package/apex/src', 'apex.wasm');
});

afterAll(() => rmSync(folder, { recursive: true }));

function check(text: string, rule: object, under = 'forbid') {
  const course = createCourse({ [under]: [{ ...APEX, ...rule }] }, { folder });
  return course.check(text, { filename: 'Sample.cls' });
}

const UNTIDY = `/** Keeps invoices. */
public with sharing class Invoices {
  public Decimal total(Id key, Decimal discount) {
    List<Account> foodShops = [SELECT Id FROM Account WHERE Id = :key];
    Integer count = foodShops.size();
    return count * discount;
  }
  public abstract class SHOP_Line {}
  public interface Payable {}
}
@IsTest
private class InvoicesTest {}
`;

const TIDY = `/** @description Keeps invoices. */
public with sharing class SHOP_Invoices {
  public Decimal total(Id accountId) {
    List<Account> shops = [SELECT Id FROM Account WHERE Id = :accountId];
    return shops.size();
  }
  public class Line {}
}
public abstract class SHOP_Document {}
public interface SHOP_Payable {}
@IsTest
private class VATEST_Invoices {}
`;

const LACKS_PREFIX = '(#not-match? @name "^(VATEST?|[A-Z]{2,4})_[a-zA-Z0-9]*$")';

test.each([
  {
    name: 'short parameters',
    rule: {
      query: '(formal_parameter name: (identifier) @name)',
      filter: (node: QueryNode) => node.text.length < 4,
    },
    marks: ['3:key'],
  },
  {
    name: 'variables with foo in their names',
    rule: { query: '(variable_declarator name: (identifier) @name)', regex: 'foo' },
    marks: ['4:foodShops'],
  },
  {
    name: 'comments with no description',
    rule: { query: '(parser_output (block_comment) @text (#not-match? @text "@description"))' },
    marks: ['1:/** Keeps invoices. */'],
  },
  {
    name: 'outer classes with no prefix',
    rule: { query: `(parser_output (class_declaration name: (_) @name ${LACKS_PREFIX}))` },
    marks: ['2:Invoices', '12:InvoicesTest'],
  },
  {
    name: 'test classes with no prefix',
    rule: {
      query: `(class_declaration (modifiers (annotation name: (_) @_mark (#eq? @_mark "IsTest")))
        name: (_) @name ${LACKS_PREFIX})`,
    },
    marks: ['12:InvoicesTest'],
  },
  {
    name: 'abstract classes with no prefix',
    rule: {
      query: `(class_declaration (modifiers (modifier) @_word (#match? @_word "abstract"))
        name: (_) @name ${LACKS_PREFIX})`,
    },
    text: UNTIDY.replace('SHOP_Line', 'Line'),
    marks: ['8:Line'],
  },
  {
    name: 'interfaces with no prefix',
    rule: { query: `(interface_declaration name: (_) @name ${LACKS_PREFIX})` },
    marks: ['9:Payable'],
  },
  {
    name: 'inner classes with a prefix',
    rule: {
      query: `(class_body
        (class_declaration name: (_) @name (#not-match? @name "^[A-Z][a-zA-Z0-9]*$")))`,
    },
    marks: ['8:SHOP_Line'],
  },
])('a query finds $name', ({ rule, marks, text = UNTIDY }) => {
  const lines = text.split('\n');
  const marked = check(text, rule).violations.map(
    ({ line, column, endColumn }) => `${line}:${lines[line - 1]?.slice(column - 1, endColumn - 1)}`,
  );
  expect(marked).toEqual(marks);
  expect(check(TIDY, rule).status).toBe('valid');
});

test('a description can be required', () => {
  const rule = { query: '(parser_output (block_comment) @text)', regex: '@description' };
  expect(check(TIDY, rule, 'require').status).toBe('valid');
  expect(check(UNTIDY, rule, 'require').status).toBe('invalid');
});

test('a violation has the labels of its rule, and matches are counted', () => {
  const labels = { category: 'variables', priority: 1, suggestion: 'Say what it holds.' };
  const rule = { query: '(formal_parameter)', name: 'parameters', message: 'Found.', ...labels };
  expect(check(TIDY, rule)).toMatchObject({
    violations: [{ rule: 'parameters', message: 'Found.', line: 3, ...labels }],
    matches: [{ rule: 'parameters', count: 1 }],
  });
});

test('Apex that does not parse is an error with a position', () => {
  const result = check('class A {\n  void f() { Integer = ; }\n}', { query: '(block_comment)' });
  expect(result).toMatchObject({ status: 'error', error: { line: 2 } });
});
