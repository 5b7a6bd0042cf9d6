import type { Node } from '../syntax/nodes.ts';
import type { Path } from '../syntax/paths.ts';
import { staticName } from '../syntax/shapes.ts';
import { fieldOf, isNode } from '../syntax/walk.ts';

/*
 * Some constructs have forms that a course may tell apart. `TemplateLiteral/plain` is a form of
 * `TemplateLiteral`, and a feature that lists the construct allows all its forms.
 */

interface Division {
  /** The words for each form in a message. */
  phrases: Record<string, string>;
  formsAt: (path: Path) => string[];
}

const assignment = (target: string): Division => ({
  phrases: { plain: `assignment to ${target}`, compound: '`+=` and the like' },
  formsAt: ({ node }) => [(fieldOf(node, 'operator') ?? '=') === '=' ? 'plain' : 'compound'],
});

const DIVISIONS = new Map<string, Division>(
  Object.entries<Division>({
    'AssignmentExpression:variable': assignment('a variable'),
    'AssignmentExpression:property': assignment('a property or element'),
    'AssignmentExpression:this': assignment('a property of `this`'),
    'Literal:number': {
      phrases: { plain: 'numbers', separated: '`_` in numbers' },
      formsAt: ({ node }) => [/_/.test(String(fieldOf(node, 'raw'))) ? 'separated' : 'plain'],
    },
    TemplateLiteral: {
      phrases: { plain: 'template strings', interpolated: '`${…}` in template strings' },
      formsAt: ({ node }) => [listIn(node, 'expressions').length > 0 ? 'interpolated' : 'plain'],
    },
    SpreadElement: {
      phrases: {
        call: 'spreading arguments with `...`',
        array: 'spreading into an array with `...`',
        object: 'spreading into an object with `...`',
      },
      formsAt: ({ key }) => [
        key === 'elements' ? 'array' : key === 'properties' ? 'object' : 'call',
      ],
    },
    RestElement: {
      phrases: { parameter: 'rest parameters (`...`)', pattern: 'gathering the rest with `...`' },
      formsAt: ({ key }) => [key === 'params' ? 'parameter' : 'pattern'],
    },
    ImportDeclaration: {
      phrases: {
        named: '`import { … }`',
        default: 'default imports',
        namespace: '`import * as`',
        bare: 'imports without names',
        attributes: '`import … with`',
      },
      formsAt({ node }) {
        const names = listIn(node, 'specifiers').map(formOfImport);
        const attributes = listIn(node, 'attributes').length > 0 ? ['attributes'] : [];
        return [...(names.length > 0 ? names : ['bare']), ...attributes];
      },
    },
    ExportNamedDeclaration: {
      phrases: {
        declaration: '`export`',
        list: '`export { … }`',
        default: '`export { … as default }`',
        from: '`export … from`',
      },
      formsAt({ node }) {
        if (fieldOf(node, 'declaration')) return ['declaration'];
        if (fieldOf(node, 'source')) return ['from'];
        const names = listIn(node, 'specifiers').map((each) => isDefault(each, 'exported'));
        return names.length > 0 ? names.map((each) => (each ? 'default' : 'list')) : ['list'];
      },
    },
  }),
);

/** The forms of a construct that a node has, or the construct itself if it has no forms. */
export function formsAt(construct: string, path: Path): string[] {
  const forms = DIVISIONS.get(construct)?.formsAt(path);
  return forms ? [...new Set(forms)].map((form) => `${construct}/${form}`) : [construct];
}

/** All the forms of a construct, or itself. */
export function formsOf(construct: string): string[] {
  const division = DIVISIONS.get(construct);
  return division
    ? Object.keys(division.phrases).map((form) => `${construct}/${form}`)
    : [construct];
}

const FORMS = new Map(
  [...DIVISIONS].flatMap(([construct, { phrases }]) =>
    Object.entries(phrases).map(([form, phrase]) => [
      `${construct}/${form}`,
      { construct, phrase },
    ]),
  ),
);

/** The construct that this is a form of, or itself. */
export function wholeOf(form: string): string {
  return FORMS.get(form)?.construct ?? form;
}

export function phraseForForm(form: string): string | undefined {
  return FORMS.get(form)?.phrase;
}

export function lists(constructs: ReadonlySet<string>, form: string): boolean {
  return constructs.has(form) || constructs.has(wholeOf(form));
}

function formOfImport(specifier: Node): string {
  if (specifier.type === 'ImportNamespaceSpecifier') return 'namespace';
  return specifier.type === 'ImportSpecifier' && !isDefault(specifier, 'imported')
    ? 'named'
    : 'default';
}

function isDefault(specifier: Node, key: string): boolean {
  const name = fieldOf(specifier, key);
  return isNode(name) && staticName(name, false) === 'default';
}

function listIn(node: Node, key: string): Node[] {
  const list = fieldOf(node, key);
  return Array.isArray(list) ? list.filter(isNode) : [];
}
