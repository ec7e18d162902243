/** For each routine, the undeclared variables that it uses, and the places where they could get `my`. */
import { append, at, groupBy } from '../../analysis/collections.js';
import type { FileModel, Reference, Routine, Variable } from '../../analysis/file/file-model.js';
import { hiddenCodeIn, type HiddenCode } from '../../analysis/file/hidden.js';
import { lifetimeConcern, type Holding } from '../../analysis/file/lifetimes.js';
import { referencesIn } from '../../analysis/file/lookups.js';
import { statementAround, statementIn, textOf } from '../../analysis/file/shapes.js';
import { mayEndWithChannel } from '../../analysis/handles/final-output.js';
import { showsAddress } from '../../analysis/strictness/addresses.js';
import {
  assignmentTo,
  declarerAmong,
  homeInBranch,
  homesOf,
  type Home,
  type Steps,
} from '../../analysis/strictness/homes.js';
import { introducedFrom } from '../../analysis/strictness/introductions.js';
import { mustNotCapture } from '../../analysis/strictness/shared-subs.js';
import { declarationIn, isFoundByName, jumpsToLabels, namesakeIn } from '../../analysis/strictness/undeclared.js';
import { hangingLines } from '../../edit/hanging-lines.js';
import type { Slot } from '../../edit/layout.js';
import { countsItsLines, slotAbove, slotAfterLoads } from '../../edit/preamble.js';
import type * as Syntax from '../../syntax/tree.js';

/** A mention that can take the keyword, alone or with the others of its list. */
export interface InPlace {
  at: number;
  /** Where the list starts, and how many variables it assigns. */
  list?: { at: number; targets: number };
  hanging: Syntax.Span[];
}

export interface Place {
  scope: Syntax.Span;
  steps: Steps;
  /** For a declaration of its own. A condition has none. */
  slot?: Slot;
  inPlace?: InPlace;
  hidden?: HiddenCode;
}

/** One `my` for all the routines of the file. */
export interface WholeFile extends Place {
  /** A narrower place that is also reached only once. */
  inBranch?: Place;
  mentions: number;
  /** The first mention in each routine. */
  anchors: number[];
  /** The routines other than the file's own that use it. */
  users: number[];
  /** A named sub keeps it alive to the end of the program. */
  isKept: boolean;
  isSetAndRead: boolean;
  holds?: Holding;
  /** It may hold a pipe or a duplicate, which would be closed before the script's own output is flushed. */
  endsWithChannel: boolean;
}

export interface Candidate extends Syntax.Span {
  variable: number;
  mentions: number;
  isSetAndRead: boolean;
  holds?: Holding;
  homes?: Place[];
  wholeFile?: WholeFile;
}

export interface Candidates {
  routine: number;
  candidates: Candidate[];
  /** Loops and `local`s that other rules may give a variable of their own first. */
  awaited: number[];
}

const setsAside = ({ access }: Reference): boolean => access === 'localize' || access === 'iterate';

const isSetAndRead = (mentions: readonly Reference[]): boolean =>
  mentions.some(({ access }) => /^(assign|modify|escape)$/.test(access)) &&
  mentions.some(({ access }) => !/^(assign|modify)$/.test(access));

export function inPlaceAt(model: FileModel, { node, start }: Reference): InPlace {
  const assignment = assignmentTo(node);
  const list = assignment?.target.kind === 'list' ? assignment.target : undefined;
  const targets = list?.items.filter((item) => textOf(model.text, item) !== 'undef').length ?? 0;
  const word = list ?? node;
  return {
    at: start,
    list: list && { at: list.start, targets },
    hanging: assignment ? hangingLines(model, { start: word.start, end: word.start + 1 }, assignment.end) : [],
  };
}

/** A label must stay with its loop, and a comment with the `if` or the loop that it describes. */
export function slotFor(model: FileModel, statement: Syntax.Statement): Slot {
  const siblings = statement.parent?.kind === 'block' ? statement.parent.statements : [];
  let index = siblings.indexOf(statement);
  while (siblings[index - 1]?.kind === 'label') index--;
  const first = siblings[index] ?? statement;
  const keepsComment = statement.kind !== 'statement' && !countsItsLines(model);
  return slotAbove(model, { start: keepsComment ? introducedFrom(model.text, first) : first.start, end: first.end });
}

function placeOf(model: FileModel, variable: Variable, home: Home): Place | undefined {
  const { statement, owner, steps, references, declarer } = home;
  const scope = { start: statement.start, end: owner.end };
  const takesOthers = referencesIn(variable, scope).length > references.length || namesakeIn(model, variable, scope);
  if (takesOthers || declarationIn(model, variable, owner) !== undefined) return undefined;
  return {
    scope,
    steps,
    slot: owner === statement ? undefined : slotFor(model, statement),
    inPlace: declarer && inPlaceAt(model, declarer),
    hidden: hiddenCodeIn(model, scope),
  };
}

function homesIn(model: FileModel, routine: Routine, variable: Variable, mentions: Reference[]): Place[] | undefined {
  if (mentions.some(setsAside) || jumpsToLabels(model, routine.id)) return undefined;
  const places = homesOf(model, routine, mentions)?.map((home) => placeOf(model, variable, home));
  // What is set in several places and never read is meant for someone, and is not several variables.
  if (places?.[1] && !isSetAndRead(mentions)) return undefined;
  return places?.every((place) => place !== undefined) ? places : undefined;
}

function wholeFileFor(model: FileModel, variable: Variable, mentions: Reference[]): WholeFile | undefined {
  const { root } = model.tree;
  const first = at(mentions, 0);
  const statement = statementIn(root, first.node);
  const needsPackage = (each: Reference): boolean =>
    setsAside(each) || each.routine.kind === 'format' || mustNotCapture(model, each.routine);
  if (!statement || mentions.length < variable.references.length || mentions.some(needsPackage)) return undefined;
  if (namesakeIn(model, variable, root) || declarationIn(model, variable, root) !== undefined) return undefined;
  const isAtTop = /^(sub|use|package)$/.test(statement.kind) || jumpsToLabels(model, 0);
  const isDirect = !isAtTop && statement.kind === 'statement' && statementAround(first.node) === statement;
  const declarer = isDirect ? declarerAmong(mentions, statement.end) : undefined;
  const section = root.statements.findLast(
    (each): each is Syntax.Package => each.kind === 'package' && !each.body && each.start < statement.start,
  );
  const slot = isAtTop ? slotAfterLoads(model, statement.start, section) : slotFor(model, statement);
  const byRoutine = groupBy(mentions, ({ routine }) => routine);
  const isOnlyAtTop = mentions.every(({ routine }) => routine.id === 0);
  const branch = isOnlyAtTop && !isAtTop ? homeInBranch(model, mentions) : undefined;
  return {
    scope: { start: slot.at, end: root.end },
    steps: { from: 0, to: at(model.routines, 0).flow.now },
    slot,
    inPlace: declarer && inPlaceAt(model, declarer),
    hidden: hiddenCodeIn(model, root),
    inBranch: branch && placeOf(model, variable, branch),
    mentions: mentions.length,
    anchors: [...byRoutine.values()].map(anchorOf),
    users: [...byRoutine.keys()].map(({ id }) => id).filter((id) => id > 0),
    isKept: [...byRoutine.keys()].some(({ kind }) => kind === 'named'),
    isSetAndRead: isSetAndRead(mentions),
    holds: lifetimeConcern(mentions),
    endsWithChannel: mayEndWithChannel(model, mentions),
  };
}

/** The mention that runs first. Every fix that would declare the variable for its routine locks it. */
const anchorOf = (mentions: readonly Reference[]): number =>
  mentions.reduce((first, each) => (each.step < first.step ? each : first)).start;

/** `perl -n` runs the file once for each line, and `perl -s` sets variables from the command line. */
const isSetUpByPerl = ({ isLoopBody, text }: FileModel): boolean =>
  isLoopBody || /^#!.*\bperl\S*( +-\w+)* +-[a-z]*s/i.test(text.slice(0, 200).replace(/ -[IMm]\S*/g, ''));

export function candidatesIn(model: FileModel, undeclared: ReadonlyMap<Variable, Reference[]>): Candidates[] {
  const top = at(model.routines, 0);
  const candidates = new Map<Routine, Candidate[]>();
  const awaited = new Map<Routine, number[]>();
  for (const [variable, mentions] of undeclared) {
    if (isFoundByName(model, variable)) continue;
    const wholeFile = isSetUpByPerl(model) ? undefined : wholeFileFor(model, variable, mentions);
    const all = groupBy(variable.references, ({ routine }) => routine);
    for (const [routine, own] of groupBy(mentions, ({ routine }) => routine)) {
      for (const { start } of own.filter(setsAside))
        for (const each of new Set([routine, top])) append(awaited, each, start);
      const homes = all.get(routine)?.length === own.length ? homesIn(model, routine, variable, own) : undefined;
      const shared = routine === top ? wholeFile : undefined;
      if (homes ?? shared) append(candidates, routine, { ...describe(variable, own), homes, wholeFile: shared });
    }
    if (wholeFile && !all.has(top)) append(candidates, top, { ...describe(variable, mentions), wholeFile });
  }
  return [...candidates].map(([routine, own]) => ({
    routine: routine.id,
    candidates: own.sort((left, right) => left.start - right.start),
    awaited: awaited.get(routine) ?? [],
  }));
}

function describe(variable: Variable, mentions: readonly Reference[]): Candidate {
  const start = anchorOf(mentions);
  return {
    start,
    end: mentions.find((each) => each.start === start)?.end ?? start + 1,
    variable: variable.id,
    mentions: mentions.length,
    isSetAndRead: isSetAndRead(mentions),
    holds: showsAddress(mentions) ? 'resource' : lifetimeConcern(mentions),
  };
}
