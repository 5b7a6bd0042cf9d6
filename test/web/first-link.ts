import type { Work } from '../../web/playground/work.ts';

/** A link as the first release wrote it. It must open in every later one, so never change it. */
export const FIRST_LINK =
  '#v1=eJw1jkEKwjAUBa_yeSsLldIuI3oR20UakzYYf0LSIFI8gmfwCl7AjSfyCFLF3cA8mDdD-YOGgMmsJuuZRunMigVxPvU6Fn-guWWi82idphXTjuqCmKotNRuqKno96X2_PZZN1FOOTLxp-doySjjJQ5bDUpkuQScVbZhQwoclmCD2kCnlk17_UgldCTVqdYSA8mzsgPIPAsbH3h4E7Z33oVuMdA4C3-N1U-D6ASChR08';

export const FIRST_LINK_WORK: Work = {
  code: 'function half(n: number): number {\n  while (n > 1) n /= 2; // ½ 🍰\n  return n;\n}\n',
  language: 'typescript',
  style: 'exact',
  options: ['assume-numbers'],
  check: 'config',
  config: 'forbid: [loop]',
  call: 'half(12)',
};
