import { element, type Child } from './element.ts';

/** A message, with what it has in backticks set as code. */
export function prose(message: string): Child[] {
  return message
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? element('code', {}, part) : part));
}
