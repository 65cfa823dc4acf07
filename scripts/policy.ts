/** A static host sends no headers of ours, so the Content-Security-Policy stands in the page, before all that it governs. */
export function withPolicy(page: string, policy: string): string {
  return page.replace(
    /<meta charset[^>]*>/,
    (charset) => `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
  );
}
