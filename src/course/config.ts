import type { DomainLanguage } from '../rules/expectations/smells/domain-language.ts';
import type { Feature } from '../features/index.ts';
import type { NodePredicate, Rule } from '../rules/index.ts';
import type { FunctionSchema } from '../rules/functions/index.ts';
import type { PatternOptions } from '../rules/patterns/options.ts';
import type { QueryFilter } from './query-node.ts';
import type { Worth } from './worth.ts';
import type { HintDepth } from '../rules/hint-depths.ts';

export const SEVERITIES = ['error', 'warning'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** A course as its teacher writes it. */
export interface Config extends ConfigChecks {
  $schema?: string;
  /** A preset, or the path of another config. */
  extends?: string;
  /** The names of rules that the extended config forbids, and this one does not. */
  permit?: readonly string[];
  features?: Record<string, FeatureEntry>;
  overrides?: readonly ConfigOverride[];
  ignore?: string | readonly string[];
  /** The folder or file that was handed out, relative to the config's folder. */
  starter?: string;
  tests?: readonly ConfigTest[];
  hints?: HintDepth;
  language?: Worth;
  /** `en`, `es` or `pt`: the language in which `expect`, `edl` and `smell` rules speak. */
  locale?: string;
}

type Lines = string | number | readonly (string | number)[];

type ConfigTest = Worth & { name?: string; hidden?: boolean } & (
    | {
        call: string;
        gives?: unknown;
        prints?: Lines;
        throws?: true | string;
        input?: Lines;
        recursive?: boolean;
      }
    | { file: string }
    | { like: string; function: string; recursive?: boolean }
  );

interface ConfigChecks {
  level?: string;
  allow?: readonly (string | Feature)[];
  except?: readonly (string | Feature)[];
  library?: readonly string[];
  forbid?: readonly RuleEntry[];
  require?: readonly RuleEntry[];
}

interface ConfigOverride extends ConfigChecks {
  /** Folders, files or globs, relative to the config's folder. */
  files: string | readonly string[];
  /** The names of rules that are forbidden further up, and not here. */
  permit?: readonly string[];
}

type RuleReference = string | Rule | NodePredicate;

type RuleKind =
  | { rule: RuleReference }
  | { rule: 'mutation'; permitFresh?: boolean }
  | { selector: string }
  | { method: string }
  | { global: string }
  | ({ pattern: string } & PatternOptions)
  | { outline: string }
  | { keyword: string }
  | { token: string }
  | { function: FunctionSchema }
  | { expect: string | { binding?: string; inspection: string }; binding?: string }
  | { edl: string }
  | { smell: string; domainLanguage?: DomainLanguage & { dictionaryFilePath?: string } }
  | { astGrep: string | Record<string, unknown>; language?: string }
  | ({ query: string | ({ query: string } & QueryOptions) } & QueryOptions);

interface QueryOptions {
  language?: string;
  grammar?: string;
  extensions?: readonly string[];
  regex?: string | RegExp;
  filter?: QueryFilter;
  category?: string;
  priority?: number;
  suggestion?: string;
}

interface RuleOptions extends Worth {
  name?: string;
  message?: string;
  hint?: string;
  severity?: Severity;
  in?: string;
  transitive?: boolean;
}

type RuleEntry = RuleReference | (RuleKind & RuleOptions);

type FeatureEntry =
  | Feature
  | NodePredicate
  | {
      selector?: string;
      includes?: readonly (string | Feature)[];
      weight?: number;
      description?: string;
      example?: string;
    };

/** Gives a JS or TS config its types. The config is validated when it is used. */
export function defineConfig(config: Config): Config {
  return config;
}
