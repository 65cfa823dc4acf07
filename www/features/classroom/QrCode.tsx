import { useMemo } from "preact/hooks";
import { encode } from "uqr";
import { text } from "../../text/index.ts";

/** The white border that a scanner needs, in modules. */
const BORDER = 4;

/**
 * The rows of the code with its border, or undefined if the address is too long. The lowest error correction gives
 * the fewest and largest modules. It is raised only where that takes no more of them.
 */
export function modulesOf(address: string): boolean[][] | undefined {
  try {
    return encode(address, { border: BORDER, ecc: "L", boostEcc: true }).data;
  } catch {
    return undefined;
  }
}

/** It fills its container, unless it is given a size. */
export function QrCode({ address, millimetres }: { address: string; millimetres?: number }) {
  const rows = useMemo(() => modulesOf(address), [address]);
  if (!rows) return <p>{text.classroom.codeTooLong}</p>;
  const squares = rows.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x},${y}h1v1h-1z` : "")));
  return (
    <svg
      class="qr-code"
      style={millimetres ? { width: `${millimetres}mm` } : undefined}
      viewBox={`0 0 ${rows.length} ${rows.length}`}
      role="img"
      aria-label={text.classroom.code}
    >
      <rect width="100%" height="100%" fill="white" />
      <path d={squares.join("")} fill="black" shape-rendering="crispEdges" />
    </svg>
  );
}
