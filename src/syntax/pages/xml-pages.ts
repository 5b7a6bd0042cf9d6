import { unreadableCode } from './page-code.ts';

/** A script that is not empty, a handler, a URL with code, or an entity that could spell one. */
const CODE =
  /<(?:[\w.-]+:)?script\b[^<>]*(?<!\/)>(?!\s*<\/)|\s(?:on[a-z]{3,}|srcdoc)\s*=|(?:href|src)\s*=\s*["']\s*javascript:|<(?:[\w.-]+:)?script\s[^<>]*["']data:|<!ENTITY[^<>]*&#/i;

/** Browsers read these as XML, and run their scripts. */
export function isXmlPage(filename: string | undefined): boolean {
  return /\.(?:svg|xhtml|xht)$/i.test(filename ?? '');
}

export function xmlHoldsCode(xml: string): boolean {
  return CODE.test(xml);
}

/** @throws {SourceError} if there is code, since XML's escapes rule out reading it in place */
export function refuseCodeInXml(xml: string): void {
  const offset = xml.search(CODE);
  if (offset < 0) return;
  const message = 'Code in an SVG or XHTML file cannot be checked. Move it to a .js or .html file.';
  throw unreadableCode(message, xml, offset);
}
