import { signal } from "@preact/signals";

export interface Notice {
  tone: "info" | "problem";
  text: string;
  /** Text for the reader to copy by hand. */
  copyable?: string;
}

/** The one message above the board. */
export const notice = signal<Notice | undefined>();

export function inform(text: string): void {
  notice.value = { tone: "info", text };
}

export function complain(text: string): void {
  notice.value = { tone: "problem", text };
}
