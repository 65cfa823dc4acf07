// A short game of each kind, for Firefox and WebKit: its link, its verdict, the places to click, and how it ends.
export const SHORT_GAMES = [
  ["#graph=path-3", "1 cop catches", [1, 0], "You caught him"],
  ["#graph=path-3&game=search", "1 searcher clears", [1], "You cleared the board"],
  [
    "#graph=corner-12&game=track&pursuer=[3,1]&evader=[6,8]&you=evader",
    "escapes in 1 round",
    [[7, 8]],
    "out of sight",
  ],
  [
    '#graph=path-3&game=patrol&targets=[{"node":0,"time":2},{"node":2,"time":2}]&seconds=1&you=evader',
    "catches the best thief",
    [0],
    "of 1 break-in worked",
  ],
];
