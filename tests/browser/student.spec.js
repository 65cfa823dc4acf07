import { expect, test } from "./site.js";

test("a presented position can be revealed, edited and stepped through", async ({ site, page }) => {
  const bar = page.locator(".presenter-bar");
  await site.open("#graph=cycle-4&cops=1");
  await site.button("Teach").click();
  await site.button("Present").click();
  await expect(site.button("Reveal")).toBeVisible();
  await expect(bar.getByRole("status")).toBeHidden();
  await site.button("Reveal").click();
  await expect(bar.getByRole("status")).toHaveAttribute("data-answer", /"value":null/);
  await site.choose("Edit");
  await expect(site.prompt).toContainText("4 nodes");
  const places = await site.places();
  await site.stroke(...[0, 2].map((node) => places[node].at));
  await expect(bar.getByRole("status")).toHaveAttribute("data-answer", /"value":1/);
  await site.button("Reveal").click();
  await expect(bar.getByRole("status")).toBeHidden();
  await site.choose("Steps");
  await expect(site.prompt).toContainText("Step 1 of");
});
