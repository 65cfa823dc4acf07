// How large a link's QR code has to be on paper.
import { paper } from "../../text/paper.ts";
import { modulesOf } from "../classroom/QrCode.tsx";

/** In millimetres: the smallest module, and the smallest and the largest code. */
const [MODULE, SMALLEST, LARGEST] = [0.5, 26, 70];

export type PrintedCode = { address: string; millimetres: number } | { whyNot: string };

export function printedCode(address: string): PrintedCode {
  if (address.startsWith("file:")) return { whyNot: paper.codeIsLocal };
  const millimetres = Math.max(MODULE * (modulesOf(address)?.length ?? Infinity), SMALLEST);
  return millimetres > LARGEST ? { whyNot: paper.codeTooDense } : { address, millimetres };
}
