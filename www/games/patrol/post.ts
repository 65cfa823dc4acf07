// The state that only a patrol has, made once for the page.
import type { Lab } from "../../app/lab.ts";
import { useParts } from "../../app/parts.ts";
import { Desk } from "./desk.ts";
import { Watch } from "./watch.ts";

export class GuardPost {
  readonly lab: Lab;
  readonly desk: Desk;
  readonly watch: Watch;

  constructor(lab: Lab) {
    [this.lab, this.desk] = [lab, new Desk(lab)];
    this.watch = new Watch(lab, this.desk);
  }

  /** A click or Enter on a node. */
  pick(node: number): void {
    const { lab, desk, watch } = this;
    if (lab.seat.value === "evader") watch.strike(node);
    else if (lab.seat.value !== "pursuer") desk.mark(node);
    else if (desk.pen.value === "route") desk.drawRoute([...desk.stops.value, node]);
    else desk.selected.value = node;
  }
}

const posts = new WeakMap<Lab, GuardPost>();

export const usePost = () => postOf(useParts().lab);

export function postOf(lab: Lab): GuardPost {
  const post = posts.get(lab) ?? new GuardPost(lab);
  posts.set(lab, post);
  return post;
}
