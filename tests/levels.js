import { readdirSync, readFileSync } from "node:fs";

export const CHAPTERS = readdirSync("www/levels")
  .sort()
  .map((file) => JSON.parse(readFileSync(`www/levels/${file}`, "utf8")));

export const LEVELS = CHAPTERS.flatMap(({ levels }) => levels);
