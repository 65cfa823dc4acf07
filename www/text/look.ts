export const look = {
  look: "Look",
  looks: { illustrated: "Pictures", plain: "Plain" },
  sound: "Sound",
  sounds: { off: "Off", on: "On" },
  fogMarks: { clean: "clear", dirty: "fog: he may be here" },
  worth: (value: string) => `Worth ${value}`,
  takesTurns: (turns: string) => `${turns} ${turns === "1" ? "turn" : "turns"} to steal`,
  caughtChance: (chance: string) => `Caught: ${chance}`,
  whyPlain: {
    large: "This board is too big for pictures, so it is drawn plain.",
    tangled: "This board is too tangled for pictures, so it is drawn plain.",
  },
};
