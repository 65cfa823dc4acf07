export const presenter = {
  reveal: "Reveal",
  stop: "Leave presentation",
};
