import url from "@fontsource-variable/nunito/files/nunito-latin-wght-normal.woff2?url";

/** The page is usable in the system's typeface, so a first visit fetches ours after everything else. */
export function loadTypeface(): void {
  const face = new FontFace("Nunito", `url("${url}")`, { weight: "200 1000", display: "swap" });
  document.fonts.add(face);
}
