import { STYLES } from '../../../src/rewrite/options.ts';
import { element } from '../../common/element.ts';
import { LANGUAGES, OPTIONS, type Option, type Settings } from '../work.ts';
import { parts } from './parts.ts';

export function readSettings(): Settings {
  return {
    language: LANGUAGES.find((name) => name === parts.language.value) ?? 'javascript',
    style: STYLES.find((name) => name === parts.style.value) ?? 'lesson',
    options: OPTIONS.filter((option) => checkboxFor(option).checked),
    check: parts.check.value,
    config: parts.config.value,
    call: parts.call.value,
  };
}

export function writeSettings({ language, style, options, check, config, call }: Settings): void {
  parts.language.value = language;
  parts.style.value = style;
  for (const option of OPTIONS) checkboxFor(option).checked = options.includes(option);
  // A link may name a level that is unknown here. The check then says so, and does not just pass.
  if (![...parts.check.options].some(({ value }) => value === check)) {
    parts.check.add(element('option', { value: check }, check));
  }
  parts.check.value = check;
  parts.config.value = config;
  parts.call.value = call;
}

export function onSettingsInput(listener: () => void): void {
  const { language, style, options, check, config, call } = parts;
  for (const control of [language, style, options, check, config, call]) {
    control.addEventListener('input', listener);
  }
}

function checkboxFor(option: Option): HTMLInputElement {
  return parts.options.elements.namedItem(option) as HTMLInputElement;
}
