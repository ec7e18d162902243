import { diffArrays } from 'diff';
import type { Revision } from '../engine/draft.js';
import { hunksOf, type Piece } from './hunks.js';
import { type Colors, printable, sourceLine } from './terminal.js';

const MOST_WORD_EDITS = 300;
const MOST_MARKED_LENGTH = 20_000;

function shown(lines: readonly string[]): string {
  return lines.map((line) => printable(sourceLine(line))).join('\n');
}

function words(text: string): string[] {
  return text.match(/[$@%]?[\p{L}\p{N}_]+|[ \t]+|[^]/gu) ?? [];
}

/** Both texts, with the words that are in only one of them marked. */
function markWords(removed: string, added: string, colors: Colors): [string, string] {
  const isWorthIt = colors.isColorSupported && removed && added && removed.length + added.length < MOST_MARKED_LENGTH;
  const parts = isWorthIt ? diffArrays(words(removed), words(added), { maxEditLength: MOST_WORD_EDITS }) : undefined;
  if (!parts) return [removed, added];
  const sides: [string, string] = ['', ''];
  for (const part of parts) {
    const text = part.value.join('');
    const styled = part.added || part.removed ? text.replace(/\S(?:[^\n]*\S)?/g, (run) => colors.inverse(run)) : text;
    if (!part.added) sides[0] += styled;
    if (!part.removed) sides[1] += styled;
  }
  return sides;
}

function showPiece({ kept, removed, added }: Piece, colors: Colors): string[] {
  const [oldText, newText] = markWords(shown(removed), shown(added), colors);
  return [
    ...kept.map((line) => ` ${shown([line])}`),
    ...(removed.length > 0 ? oldText.split('\n').map((line) => colors.red(`-${line}`)) : []),
    ...(added.length > 0 ? newText.split('\n').map((line) => colors.green(`+${line}`)) : []),
  ];
}

function lineByLine(piece: Piece): Piece[] {
  const { removed, added } = piece;
  if (removed.length < 2 || removed.length !== added.length) return [piece];
  return removed.map((line, index) => ({ kept: [], removed: [line], added: added.slice(index, index + 1) }));
}

export interface HunkStyle {
  /** The number of unchanged lines on each side of a change. */
  context?: number;
  /** Put each new line straight after its old one, where they match up. */
  isPaired?: boolean;
}

export function hunkLines({ before, after, regions }: Revision, colors: Colors, style: HunkStyle): string[] {
  return hunksOf(before, after, regions, style.context).flatMap(({ header, pieces }) => [
    colors.cyan(header),
    ...(style.isPaired ? pieces.flatMap(lineByLine) : pieces).flatMap((piece) => showPiece(piece, colors)),
  ]);
}

/** The diff for people to read: decoded, coloured, and with control characters escaped. */
export function formatDiffView(revision: Revision, colors: Colors, context?: number): string {
  const path = printable(revision.source.path);
  const names = [colors.bold(`--- a/${path}`), colors.bold(`+++ b/${path}`)];
  return [...names, ...hunkLines(revision, colors, { context }), ''].join('\n');
}
