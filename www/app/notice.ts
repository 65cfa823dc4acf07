import { signal } from "@preact/signals";

export interface Notice {
  tone: "info" | "problem";
  text: string;
  /** Text for the reader to copy by hand. */
  copyable?: string;
  /** Whether it holds for as long as the board does. */
  lasts?: boolean;
}

/** The one message above the board. */
export const notice = signal<Notice | undefined>();

export function inform(text: string): void {
  const last = notice.peek();
  notice.value = last?.lasts ? { ...last, text: `${text} ${last.text}` } : { tone: "info", text };
}

export function complain(text: string, { lasts = false } = {}): void {
  notice.value = { tone: "problem", text, lasts };
}

export function clearNotice(evenIfLasting = false): void {
  if (evenIfLasting || !notice.peek()?.lasts) notice.value = undefined;
}
