import { AdviceStore } from "./advice-store.ts";
import { ComputerPlayer } from "./computer-player.ts";
import { HelpStore } from "./help-store.ts";
import { MoveInput } from "./move-input.ts";
import type { Session } from "./session.ts";

/** The session, and the state that playing a match adds to it. */
export interface MatchState {
  session: Session;
  adviceStore: AdviceStore;
  help: HelpStore;
  computer: ComputerPlayer;
  moveInput: MoveInput;
}

export function createMatchState(session: Session): MatchState {
  const adviceStore = new AdviceStore(session);
  const help = new HelpStore(session);
  const computer = new ComputerPlayer(session, adviceStore, help);
  return {
    session,
    adviceStore,
    help,
    computer,
    moveInput: new MoveInput(session, adviceStore, help, computer),
  };
}
