// Turns the certificates of a verdict into pages, each with a sentence or two and marks on the board.
import { computed, signal } from "@preact/signals";
import { ChevronLeft, ChevronRight } from "lucide";
import { type Annotation, crosses, rings } from "../../canvas/annotation.ts";
import type { Certificate } from "../../core/types.ts";
import type { AppState } from "../../state/app-state.ts";
import type { Note, Walkthrough } from "../../state/help-store.ts";
import { explanations } from "../../text/explanations.ts";

type Names = (places: number[]) => string[];

const arrows = (steps: [number, number][], tone: "pursuer" | "evader") =>
  steps.map(([from, to]): Annotation => ({ kind: "arrow", from, to, tone, isThin: true }));

const numbered = (place: number, index: number, tone: "pursuer" | "evader"): Annotation => ({
  kind: "tag",
  place,
  tone,
  text: String(index + 1),
});

function pagesOf(certificate: Certificate, names: Names): Note[] {
  const ringed = (places: number[], tone: "pursuer" | "evader", more: Annotation[] = []) => ({
    annotations: [...more, ...rings(places, tone)],
    spoken: explanations.marked(names(places)),
  });
  const removal = (removed: number[]): Note[] =>
    removed.length === 0
      ? []
      : [
          {
            ...explanations.cornersRemoved,
            annotations: crosses(removed),
            spoken: explanations.crossed(names(removed)),
          },
        ];

  switch (certificate.kind) {
    case "dominating_set":
      return [
        {
          ...explanations.dominatingSet,
          ...ringed(certificate.start, "pursuer", arrows(certificate.steps, "pursuer")),
        },
      ];
    case "dismantling": {
      const { corners } = certificate;
      const [[corner, cover], [, last]] = [corners[0] ?? [0, 0], corners.at(-1) ?? [0, 0]];
      return [
        {
          ...explanations.corner,
          annotations: [...rings([cover], "pursuer"), numbered(corner, 0, "evader")],
          spoken: explanations.marked(names([corner, cover])),
        },
        {
          ...explanations.dismantling,
          annotations: [
            ...arrows(corners, "evader"),
            ...corners.map(([place], index) => numbered(place, index, "evader")),
            ...rings([last], "pursuer"),
          ],
          spoken: explanations.order(names(corners.map(([place]) => place))),
        },
      ];
    }
    case "components":
    case "sources": {
      const { kind, places, cops } = certificate;
      return [{ ...explanations[kind](places.length, cops), ...ringed(places, "evader") }];
    }
    case "retract_cycle": {
      const { cycle, images } = certificate;
      const loop: Annotation = { kind: "path", places: [...cycle, ...cycle.slice(0, 1)], tone: "evader" };
      const first = { ...explanations.cycle(cycle.length), ...ringed(cycle, "evader", [loop]) };
      if (cycle.length === images.length) return [first];
      const tags = images.map((image, place) =>
        numbered(place, cycle.indexOf(image), image === place ? "evader" : "pursuer"),
      );
      return [first, { ...explanations.shadows, annotations: [loop, ...tags] }];
    }
    case "girth": {
      const { cops, removed, place, neighbours } = certificate;
      const ways = (to: number[]) => [
        ...crosses(removed),
        ...arrows(
          to.map((next) => [place, next]),
          "evader",
        ),
      ];
      const robber: Annotation = { kind: "runner", places: [place], milliseconds: 0 };
      const [covered, free] = [neighbours.slice(0, cops), neighbours.slice(cops)];
      return [
        ...removal(removed),
        {
          ...explanations.girth(neighbours.length),
          ...ringed(neighbours, "evader", [...ways(neighbours), robber]),
        },
        {
          ...explanations.girthConclusion(neighbours.length, cops),
          ...ringed(free, "evader", [
            ...ways(free),
            ...covered.map((next, index) => numbered(next, index, "pursuer")),
            robber,
          ]),
        },
      ];
    }
    case "corner_free_core": {
      const { removed, core } = certificate;
      return [...removal(removed), { ...explanations.core, ...ringed(core, "evader", crosses(removed)) }];
    }
  }
}

export function proofOf({ session }: AppState, certificates: Certificate[]): Walkthrough {
  const names: Names = (places) =>
    explanations.firstFew(places.map((place) => session.drawing.peek()?.places[place]?.label ?? ""));
  const pages = certificates.flatMap((certificate) => pagesOf(certificate, names));
  const index = signal(0);
  const goTo = (other: number) => (pages[other] ? () => (index.value = other) : undefined);
  return {
    page: computed(() => ({
      headline: "",
      ...pages[index.value],
      actions:
        pages.length === 1
          ? []
          : [
              { label: explanations.previous, icon: ChevronLeft, run: goTo(index.value - 1) },
              { label: explanations.next, icon: ChevronRight, isPrimary: true, run: goTo(index.value + 1) },
            ],
    })),
  };
}
