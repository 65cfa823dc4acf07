// Finds or installs the browser that the tests drive.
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

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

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
    installSystemPackages(["chromium"], "The tests need Chromium.");
  } else {
    // Ubuntu's own is a snap, and other systems have none to offer.
    runPackage("@playwright/test", "playwright", ["install", "chromium", "--no-shell"]);
  }
  return installed() ?? fail("No Chromium was found. Install one, or set PURSUIT_BROWSER to its path.");
}
