// Finds or installs the browsers that the tests drive.
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import {
  announce,
  canInstallSystemPackages,
  fail,
  installSystemPackages,
  onPath,
  runPackage,
} from "./shell.ts";

/** The headless shell opens a page in half the time. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

function installed(): string | undefined {
  const candidates = [process.env.PURSUIT_BROWSER, ...NAMES.map(onPath), chromium.executablePath()];
  return candidates.find((path) => path !== undefined && existsSync(path));
}

/** The path of a Chromium. `PURSUIT_BROWSER` names one that is not on PATH. */
export function findBrowser(): string {
  const found = installed();
  if (found) return found;
  announce("Installing Chromium");
  if (canInstallSystemPackages() && existsSync("/etc/debian_version") && !existsSync("/etc/lsb-release")) {
    installSystemPackages(["chromium-headless-shell"], "The tests need Chromium.");
  } else {
    // Ubuntu's own is a snap, and other systems have none to offer.
    runPackage("@playwright/test", "playwright", ["install", "chromium", "--no-shell"]);
  }
  return installed() ?? fail("No Chromium was found. Install one, or set PURSUIT_BROWSER to its path.");
}

const MAC_FIREFOX = "/Applications/Firefox.app/Contents/MacOS/firefox";

/** The path of a Firefox. `PURSUIT_FIREFOX` names one that is not on PATH. */
export function findFirefox(): string {
  const find = () =>
    [process.env.PURSUIT_FIREFOX, onPath("firefox-esr"), onPath("firefox"), MAC_FIREFOX].find(
      (path) => path && existsSync(path),
    );
  if (!find())
    installSystemPackages(["firefox-esr"], "The tests need Firefox, on PATH or in PURSUIT_FIREFOX.");
  return find() ?? fail("No Firefox was found. Install one, or set PURSUIT_FIREFOX to its path.");
}
