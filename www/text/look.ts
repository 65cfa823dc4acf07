export const look = {
  look: "Look",
  looks: { illustrated: "Pictures", plain: "Plain" },
  sound: "Sound",
  sounds: { off: "Off", on: "On" },
  whyPlain: {
    large: "This board is too big for pictures, so it is drawn plain.",
    tangled: "This board is too tangled for pictures, so it is drawn plain.",
  },
};
