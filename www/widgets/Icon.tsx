import type { IconNode } from "lucide";
import { h } from "preact";

/** One of Lucide's icons. It is decoration: the control around it supplies the name. */
export function Icon({ of }: { of: IconNode }) {
  return (
    <svg class="glyph" viewBox="0 0 24 24" aria-hidden="true">
      {of.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}
