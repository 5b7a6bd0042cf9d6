export function part<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`index.html has no ${kind.name} with the id "${id}".`);
}

/** The elements of index.html that the script reads or fills. */
export const parts = {
  examples: part('examples', HTMLSelectElement),
  copyLink: part('copy-link', HTMLButtonElement),
  notice: part('notice', HTMLElement),
  main: part('main', HTMLElement),
  language: part('language', HTMLSelectElement),
  source: part('source', HTMLElement),
  featuresBefore: part('features-before', HTMLElement),
  style: part('style', HTMLSelectElement),
  options: part('options', HTMLFieldSetElement),
  recursive: part('recursive', HTMLElement),
  remarks: part('remarks', HTMLElement),
  assumed: part('assumed', HTMLElement),
  assumptions: part('assumptions', HTMLElement),
  featuresAfter: part('features-after', HTMLElement),
  check: part('check', HTMLSelectElement),
  levels: part('levels', HTMLOptGroupElement),
  config: part('config', HTMLTextAreaElement),
  verdict: part('verdict', HTMLElement),
  violations: part('violations', HTMLElement),
  runForm: part('run-form', HTMLFormElement),
  call: part('call', HTMLInputElement),
  runStatus: part('run-status', HTMLElement),
  runResults: part('run-results', HTMLElement),
};

/** Takes away what index.html has for the other use of the page. */
export function showOnly(use: 'playground' | 'exercise'): void {
  for (const marked of document.querySelectorAll<HTMLElement>('[data-only]')) {
    if (marked.dataset.only !== use) marked.remove();
  }
  document.body.classList.add(use);
}
