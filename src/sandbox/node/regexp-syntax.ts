/** `(?i:a)`, and `(?<x>a)|(?<x>b)`. QuickJS reads both, and Node 20 and 22 refuse them. */
export const NEWER_REGEXP_SYNTAX = /\(\?[ims-]+:|(\(\?<[\w$]+>).*\1/;

export const NEWER_REGEXP = 'a regular expression with modifiers or a repeated group name';
