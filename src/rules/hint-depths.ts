/** How far the hints for a forbidden loop go. Each gives all that the one before it does. */
export const HINT_DEPTHS = ['none', 'variables', 'stop', 'next', 'code'] as const;
export type HintDepth = (typeof HINT_DEPTHS)[number];

export const USE_RECURSION = 'Let a function call itself instead.';
