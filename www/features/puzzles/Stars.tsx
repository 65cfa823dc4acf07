import { Star } from "lucide";
import { MAX_STARS } from "../../state/progress.ts";
import { text } from "../../text/index.ts";
import { Icon } from "../../widgets/Icon.tsx";

export function Stars({ count, label = text.puzzles.stars(count) }: { count: number; label?: string }) {
  return (
    <span class="stars" role="img" aria-label={label}>
      {Array.from({ length: MAX_STARS }, (_, index) => (
        <span key={index} class={index < count ? "earned" : undefined}>
          <Icon of={Star} />
        </span>
      ))}
    </span>
  );
}
