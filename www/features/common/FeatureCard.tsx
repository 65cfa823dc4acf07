import type { ComponentChildren } from "preact";
import type { Scenario } from "../../core/types.ts";
import { Thumbnail } from "./Thumbnail.tsx";

interface Props {
  above: string;
  title: string;
  picture: Scenario | undefined;
  action: string;
  onClick: () => void;
  /** A line under the title. */
  children?: ComponentChildren;
}

/** A wide card that offers one thing to play. The whole card is its button. */
export function FeatureCard({ above, title, picture, action, onClick, children }: Props) {
  return (
    <button type="button" class="feature" onClick={onClick}>
      <span class="picture">{picture && <Thumbnail scenario={picture} />}</span>
      <span class="words">
        <span class="muted">{above}</span>
        <b>{title}</b>
        <span class="muted line">{children}</span>
      </span>
      <span class="action">{action}</span>
    </button>
  );
}
