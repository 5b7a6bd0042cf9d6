import type { FileText } from '../../syntax/parse.ts';
import { nameOf } from './file-kinds.ts';

const WELL_KNOWN =
  /\b(?:p5(?:\.sound|\.play|\.dom|\.js)?|jquery(?: ui)?|lodash|underscore(?:\.js)?|three(?:\.js)?|d3(?:js)?|react(?:-dom)?|vue(?:\.js)?|angular(?:js)?|bootstrap|popper|moment(?:\.js)?|chart\.js|phaser|pixi(?:\.js)?|matter-js|ml5|ramda|axios|gsap|leaflet|mocha|chai|jasmine|qunit)\b/i;

/** The comments before the first code. Some bundles start with a directive. */
const BANNER = /^(?:\s|\/\/.*|\/\*[^]*?(?:\*\/|$)|['"]use strict['"];?)*/;
const LEGAL = /\/[*/]!|@license|@preserve|copyright|\(c\)|©|\blicen[cs]ed?\b/i;
const VERSION = /\bv?\d+\.\d+\.\d+|\bv\d+\.\d+/;

/** What UMD, webpack, Browserify and esbuild put around a library. */
const WRAPPER =
  /\bdefine\.amd\b|__webpack_require__|\bMODULE_NOT_FOUND\b|\b__(?:commonJS|defProp) ?=/;

/** In characters. */
const HEAD = 4000;
const LARGE = 10_000;
const HUGE = 50_000;
const BEYOND_ANY_STUDENT = 200_000;
const MINIFIED_LINE = 500;

const MANY_FUNCTIONS = 30;

/**
 * What to call a copied-in library, and undefined for a student's own code. No one sign is enough:
 * students write licence headers, name the library that they use, and call a file `x.min.js`.
 */
export function libraryIn({ path, text }: FileText): string | undefined {
  const banner = BANNER.exec(text.slice(0, HEAD))?.[0] ?? '';
  const isLegal = LEGAL.test(banner);
  if (!isLegal && text.length < LARGE) return undefined;

  const inBanner = WELL_KNOWN.exec(banner)?.[0];
  const inName = wellKnownAs(nameOf(path));
  const isRelease = isLegal && VERSION.test(banner);
  const isBuilt = WRAPPER.test(text) || isMinified(text);
  const isLarge = text.length >= LARGE && hasManyFunctions(text);
  const isLibrary =
    (isLarge && (isBuilt || inName !== undefined || text.length >= BEYOND_ANY_STUDENT)) ||
    (isLarge && isLegal && text.length >= HUGE && (isRelease || inBanner !== undefined)) ||
    (isRelease && isBuilt) ||
    (isLegal && inBanner !== undefined && (isBuilt || (isRelease && inName !== undefined))) ||
    (isRelease && inBanner !== undefined && text.length >= LARGE && banner.includes('/*!'));
  if (!isLibrary) return undefined;
  const name = inBanner ?? inName;
  return name === undefined ? 'a library' : `a library (${name})`;
}

/** `jquery-3.7.1.min.js` is named as a library is, and `three-sum.js` is not. */
function wellKnownAs(name: string): string | undefined {
  const stem = name.replace(/(?:[.-](?:v?\d+|min|slim|module|umd|esm|bundle|core))*\.\w+$/i, '');
  return WELL_KNOWN.exec(stem)?.[0] === stem ? stem : undefined;
}

function isMinified(text: string): boolean {
  const long = text.split('\n').filter((line) => line.length > MINIFIED_LINE);
  return long.reduce((sum, line) => sum + line.length, 0) > text.length / 2;
}

/** A long table of data is not a library. */
function hasManyFunctions(text: string): boolean {
  const functions = /\bfunction\b|=>|\breturn\b/g;
  let found = 0;
  while (found < MANY_FUNCTIONS && functions.test(text)) found++;
  return found === MANY_FUNCTIONS;
}
