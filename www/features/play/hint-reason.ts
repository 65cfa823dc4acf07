// The last step of a hint: why the move is good.
import { type Annotation, crosses, rings } from "../../canvas/annotation.ts";
import type { Explanation } from "../../core/types.ts";
import type { AppState } from "../../state/app-state.ts";
import type { Note } from "../../state/help-store.ts";
import { type Context, explanations } from "../../text/explanations.ts";
import { describeChoice, placeName } from "./narration.ts";

export function contextOf({ session, gameUi }: AppState): Context {
  const { game } = session.scenario.peek();
  return {
    unit: gameUi.peek().roundName.toLowerCase(),
    isAverage: gameUi.peek().hasChance(game),
    isSearch: game.kind === "search",
  };
}

export function namesOf(app: AppState, places: number[]): string[] {
  return explanations.firstFew(places.map((place) => placeName(app, place)));
}

/** The other pieces' steps, on which a reason depends. */
export function restOfTurn({ reason, rest }: Explanation): Annotation[] {
  return (reason ? rest : []).map(({ from, to }) =>
    from === null
      ? { kind: "ring", place: to, tone: "pursuer" }
      : { kind: "arrow", from, to, tone: "pursuer", isThin: true },
  );
}

/** Explains the last of these moves. Undefined if the solver has stopped meanwhile. */
export async function explainMove(app: AppState, moves: string[]): Promise<Note | undefined> {
  const explanation = await app.session.solver.queryFullModule((api) => api.explain(moves));
  if (!explanation) return undefined;
  const [{ reason, margin, marked, crossed, rest }, context] = [explanation, contextOf(app)];
  const others = restOfTurn(explanation);
  const isPlacing = rest.some(({ from }) => from === null);
  return {
    headline: reason
      ? explanations.reason(reason, others.length === 0 ? "alone" : isPlacing ? "rings" : "arrows", context)
      : margin?.worse
        ? explanations.looksAhead
        : explanations.noShortReason,
    detail: [
      reason && explanations.key(reason, marked.length > 0, crossed.length > 0),
      margin && explanations.margin(margin, context),
    ]
      .filter(Boolean)
      .join(" "),
    annotations: [...rings(marked, "evader"), ...crosses(crossed), ...others],
    spoken: [
      marked.length > 0 && explanations.marked(namesOf(app, marked)),
      crossed.length > 0 && explanations.crossed(namesOf(app, crossed)),
      others.length > 0 &&
        explanations.otherSteps(rest.map((step) => describeChoice(app, { text: "", step }))),
    ]
      .filter(Boolean)
      .join(" "),
  };
}
