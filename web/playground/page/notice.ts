import type { Child } from '../../common/element.ts';
import { message, textButton, type Tone } from './messages.ts';
import { parts } from './parts.ts';

/** Tells of something that has just happened. It lasts until the work next changes. */
export function showNotice(tone: Tone, ...children: Child[]): void {
  parts.notice.replaceChildren(message(tone, ...children, ' ', textButton('Close', clearNotice)));
}

export function clearNotice(): void {
  parts.notice.replaceChildren();
}
