import { fragmentFor } from '../link.ts';
import type { Work } from '../work.ts';
import { showNotice } from './notice.ts';
import { publicConfig } from './public-config.ts';

let latest: Work | undefined;

/** Keeps the work in the address bar, so that a reload loses nothing. */
export async function saveInAddress(work: Work): Promise<void> {
  latest = work;
  const { hash } = location;
  const fragment = await fragmentFor({ ...work, config: publicConfig(work.config) });
  // Meanwhile there may be newer work, or a link that is being opened.
  if (latest === work && location.hash === hash) history.replaceState(null, '', fragment);
}

export async function copyLink(work: Work): Promise<void> {
  const config = publicConfig(work.config);
  const fragment = await fragmentFor({ ...work, config });
  history.replaceState(null, '', fragment);
  try {
    await navigator.clipboard.writeText(location.href);
    showNotice(
      'pass',
      'Link copied. It holds your code, style, options, rules and call.',
      config !== work.config &&
        (config
          ? ' Hidden tests and the reference are left out.'
          : ' The config is left out: it has a mistake, and may have hidden tests.'),
    );
  } catch {
    showNotice('warn', 'The browser did not allow copying. Copy the link from the address bar.');
  }
}
