import { rings } from "../../canvas/annotation.ts";
import type { RouteHint } from "../../core/types.ts";
import type { Note } from "../../state/help-store.ts";
import { explanations } from "../../text/explanations.ts";

/** The steps of a hint for the route through these stops. */
export function notesOf(
  hint: RouteHint | undefined,
  stops: number[],
  name: (node: number) => string,
): Note[] {
  if (!hint) return [explanations.noRouteFound];
  const { neglected, completion } = hint;
  if (!neglected) return [explanations.routeWorks];
  const marking = (places: number[], tone: "good" | "bad") => ({
    annotations: rings(places, tone),
    spoken: places.length > 0 ? explanations.marked(places.map(name)) : undefined,
  });
  const [next, surplus] = [completion?.added.slice(0, 1) ?? [], stops.length - (completion?.kept ?? 0)];
  const advice =
    surplus > 0 ? explanations.takeBack(surplus, next.length > 0) : explanations.nextStop(stops.length === 0);
  return [
    ...(stops.length > 0
      ? [{ ...explanations.neglected(neglected), ...marking([neglected.place], "bad") }]
      : []),
    completion ? { ...advice, ...marking(next, "good") } : explanations.noRouteFound,
  ];
}
