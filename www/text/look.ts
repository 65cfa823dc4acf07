export const look = {
  look: "Look",
  looks: { illustrated: "Pictures", plain: "Plain" },
  sound: "Sound",
  sounds: { off: "Off", on: "On" },
  worth: (value: string) => `Worth ${value}`,
  takesTurns: (turns: string) => `Turns to steal it: ${turns}`,
  caughtChance: (chance: string) => `Chance of being caught: ${chance}`,
  whyPlain: {
    large: "This board is too big for pictures, so it is drawn plain.",
    tangled: "This board is too tangled for pictures, so it is drawn plain.",
  },
};
