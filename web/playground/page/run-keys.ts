import { parts } from './parts.ts';

/** Hears the Run button, and Ctrl+Enter anywhere but in a dialog. */
export function onRun(run: () => void): void {
  parts.runForm.addEventListener('submit', (event) => {
    event.preventDefault();
    run();
  });
  addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      if (document.querySelector('dialog[open]')) return;
      event.preventDefault();
      event.stopPropagation();
      run();
    },
    // On the way down, before the editor takes it for a new line.
    { capture: true },
  );
}
