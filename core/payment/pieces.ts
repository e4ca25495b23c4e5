/** Lines of a fixed width as one text, in which each keeps its place. */
export function joinPieces(pieces: readonly string[] | undefined, width: number): string {
  if (!pieces?.length) return '';
  return pieces
    .map((piece) => piece.padEnd(width))
    .join('')
    .trimEnd();
}

/** The reverse of {@link joinPieces}. */
export function splitPieces(text: string, width: number): string[] {
  const pieces: string[] = [];
  for (let at = 0; at < text.length; at += width) pieces.push(text.slice(at, at + width).trimEnd());
  return pieces;
}
