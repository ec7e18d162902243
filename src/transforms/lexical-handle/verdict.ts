/** Whether anything can tell the new variable from the handle. */
import { nameOfSub, type Evidence, type Sub } from '../../analysis/code.js';
import { at, firstOf } from '../../analysis/collections.js';
import { contains } from '../../analysis/file/shapes.js';
import { catcherOf, counterAfter, endingDuring, hasEnding, settingDuring } from '../../analysis/handles/callers.js';
import { SharedHandle, type User } from '../../analysis/handles/sharing.js';
import type { Global } from '../../analysis/variables/global.js';
import type { Span } from '../../syntax/tree.js';
import { manual, unsafe, worst, type Context, type Objection } from '../rule.js';
import { hiddenCodeObjection, outsideUseObjection, unsafeIf, whenFound } from '../support/hazards.js';
import type { Life, Site } from './sites.js';

/** Everything that the questions about one site share. */
interface Case {
  site: Site;
  sub: Sub;
  handle: SharedHandle;
  global: Global;
  context: Context;
}

const when = (start: number | undefined, objection: (start: number) => Objection | undefined): Objection | undefined =>
  start === undefined ? undefined : objection(start);

export function objectionTo(site: Site, global: Global, context: Context): Objection | undefined {
  const { project, file, place, loneMentions } = context;
  const handle = new SharedHandle(project, file, site.handle);
  const current: Case = { site, sub: at(file.routines, site.routine), handle, global, context };
  return worst(
    when(site.formatAt, (start) =>
      manual('format', `the format at ${place(start)} is found by the name of the handle; set $~ and $^ instead`),
    ),
    site.formatAt === undefined ? unsafeIf('format', handle.format(), context) : undefined,
    when(site.byNameAt, (start) =>
      manual('passed-by-name', `${place(start)} needs the name or the glob; make that code take a reference first`),
    ),
    hiddenCodeObjection(site.hidden, context),
    site.life ? routineObjection(current, site.life) : fileObjection(current),
    giveawayObjection(current),
    site.life && holdingObjection(current, site.life),
    project.graph.packages.has(handle.label)
      ? unsafe(
          'shows-identity',
          `a method call on ${handle.label} will reach the class of that name, and not the handle`,
        )
      : undefined,
    loneMentions.wouldWarn(file, global, -site.mentions)
      ? unsafe('used-only-once', `perl would warn about the one ${handle.label} that remains`)
      : undefined,
  );
}

/** The variable has another name, and one that is left open gives its descriptor up sooner, or keeps it for longer. */
function giveawayObjection({ site, handle, context }: Case): Objection | undefined {
  const { life } = site;
  const isShifted =
    life?.isLocal === false &&
    (life.isReopened ||
      (life.isLeftOpen && !life.lastsToExit) ||
      handle.users.some(({ sub, leavesOpenAt }) => sub.index !== site.routine && leavesOpenAt !== undefined));
  const found =
    (site.mayBeSelected ? handle.giveaway('nameAt', `the name ${handle.label} may be asked for`) : undefined) ??
    (isShifted ? handle.giveaway('descriptorAt', 'fileno may give another number') : undefined) ??
    (isShifted && site.isTested ? handle.giveaway('lastStatAt', `a test of _ may read ${handle.label}`) : undefined);
  return unsafeIf('shows-identity', found, context);
}

/** One variable for the whole file is the same handle, as long as no other file has it and it is opened in time. */
function fileObjection({ site, handle, global, context }: Case): Objection | undefined {
  const { project, file, describe } = context;
  const top = at(file.routines, 0);
  const stranger = handle.find(({ sub, start }) => (sub.file === file ? undefined : start), 'also uses %');
  const early = global.flowIn(top).readAfter(0) ?? global.readers().find(project.boundaries.isEntry);
  return worst(
    whenFound(stranger, (use) =>
      manual('shared-handle', `${describe(use)}; pass the handle between the files instead`),
    ),
    unsafeIf('aliased-handle', handle.escape(), context),
    unsafeIf('may-be-unopened', early, context, `if it has not been opened yet, this will die: `),
    when(site.earlyGlobAt, (start) =>
      unsafe('may-be-unopened', `if ${handle.label} has not been opened at ${context.place(start)}, that will die`),
    ),
    site.endsWithFile && handle.users.some(({ leavesBusyAt }) => leavesBusyAt !== undefined)
      ? unsafe('closes-earlier', `${handle.label} will be closed when the file's own code ends`)
      : undefined,
    outsideUseObjection(global, { sub: top }, context),
  );
}

function routineObjection(current: Case, life: Life): Objection | undefined {
  const { site, sub, handle, global, context } = current;
  const { place } = context;
  const range = { from: Math.min(...life.heldOver), to: Math.max(0, ...life.heldOver) };
  // What is left open can be used by name later on.
  const lastsOn = life.isLeftOpen && !life.isLocal;
  const stepRange = lastsOn ? { from: site.openedAt, to: Infinity } : range;
  const outside = outsideUseObjection(global, { sub, stepRange }, context, !lastsOn);
  // A handle that its own routine reads or closes is not there for outside code to use.
  const isPrivate = outside?.code === 'public-variable' && (life.isUsed || life.isLocal);
  return worst(
    when(life.gotoAt, (start) =>
      unsafe('unknown-paths', `a goto or the like hides which open the use at ${place(start)} gets`),
    ),
    when(life.unopenedAt, (start) => unopenedObjection(current, start)),
    unsafeIf('shared-handle', handle.usedDuring(sub, life), context),
    life.isLocal ? undefined : sharingObjection(current, life),
    life.isLocal ? undefined : closingObjection(current, life),
    life.isLocal ? undefined : kindObjection(current, life),
    settingObjection(current, life),
    counterObjection(current, life),
    isPrivate ? undefined : outside,
    life.isLocal ? undefined : unsafeIf('aliased-handle', handle.escape(life.lentAt) ?? handle.openerByName(), context),
  );
}

/** What is opened and never used may be there to be held, as one end of a named pipe is. */
function holdingObjection({ sub, handle, context }: Case, life: Life): Objection | undefined {
  const lastsOn = life.lastsToExit && !context.project.programs.isLibrary(sub.file);
  return life.isOnlyHeld && life.isLeftOpen && !lastsOn
    ? unsafe('closes-earlier', `${handle.label} is only held open, and will be closed when its scope ends`)
    : undefined;
}

function unopenedObjection({ sub, handle, context }: Case, start: number): Objection {
  const opener = handle.find(
    (user) => (user.sub === sub ? undefined : (user.leavesOpenAt ?? user.handovers[0]?.start)),
    'leaves % open',
  );
  return opener
    ? manual(
        'shared-handle',
        `${context.describe(opener)}, and ${context.place(start)} may use it; pass the handle instead`,
      )
    : unsafe(
        'may-be-unopened',
        `if ${handle.label} has not been opened at ${context.place(start)}, that will die or warn instead of failing quietly`,
      );
}

/** Whether this `open` takes the handle from other code, or leaves it to other code. */
function sharingObjection({ site, sub, handle, context }: Case, life: Life): Objection | undefined {
  const borrower = handle.borrower();
  const isElsewhere = (other: Sub): boolean => other !== sub || sub.facts.kind !== 'file';
  // A script that ends with the handle open leaves it to nobody.
  const leaves = (other: Sub): boolean =>
    isElsewhere(other) && (other.facts.kind !== 'file' || context.project.programs.isLibrary(other.file));
  const isOwn = (other: Sub, start = -1): boolean => other === sub && contains(site.scope, { start });
  const busy = handle.find(
    (user) => (leaves(user.sub) && !isOwn(user.sub, user.leavesBusyAt) ? user.leavesBusyAt : undefined),
    'leaves % open for this open to close',
  );
  const open = handle.find((user) => (leaves(user.sub) ? user.leavesOpenAt : undefined), 'leaves % open');
  const lastsOn = life.isLeftOpen || open !== undefined;
  if (borrower && life.isLeftOpen && !borrower.doubt && !life.isUsed && !life.writes)
    return manual('shared-handle', `${context.describe(borrower)}; pass the handle instead`);
  return (
    unsafeIf('shared-handle', handle.heldAbove(sub), context) ??
    unsafeIf('shared-handle', lastsOn ? borrower : undefined, context) ??
    unsafeIf('closes-later', busy, context) ??
    (life.countedAt !== undefined ? unsafeIf('line-counter', open, context, '$. counts on where ') : undefined)
  );
}

/** An `open` dies if the handle is open on a folder, and an `opendir` if it is open on a file. */
function kindObjection({ sub, handle, context }: Case, { opens }: Life): Objection | undefined {
  const own = handle.users.find((user) => user.sub === sub)?.kinds ?? {};
  const clash = firstOf(opens, (kind) => {
    const other = kind === 'file' ? 'folder' : 'file';
    const place = ({ kinds }: User): number | undefined =>
      kinds[other]?.lingers === true || own[kind]?.lingers ? kinds[other]?.start : undefined;
    return handle.find(place, `opens % on a ${other}`);
  });
  return unsafeIf(
    'shared-handle',
    clash,
    context,
    'perl dies if the name is open on a file and a folder at once, and ',
  );
}

/** Whether the variable can go out of scope while output, a lock or a process is pending. */
function closingObjection(
  { sub, handle, context }: Case,
  { busyAt, busyOver, isChannel, hasTwin, writes }: Life,
): Objection | undefined {
  const { project, file, place } = context;
  const consequence = 'which flushes it, unlocks it or ends its pipe sooner';
  const endsProgram =
    sub.facts.kind === 'file' && !project.programs.isLibrary(file) && !/^#!.*\s-\w*[np]/.test(file.text);
  // At the end only the order matters: of an END block and a flush, or of STDOUT's last output and a command's.
  const isOrderNoticed = hasTwin || (isChannel && writes) || hasEnding(project, file);
  const leaving =
    busyAt.jump ??
    busyAt.guarded ??
    (endsProgram && !isOrderNoticed && !isChannel ? undefined : busyAt.end) ??
    (isOrderNoticed ? (busyAt.exit ?? busyAt.throw) : undefined);
  if (leaving !== undefined)
    return unsafe('closes-earlier', `${handle.label} can be closed at ${place(leaving)}, ${consequence}`);
  const ifCaught = (start: number | undefined, onlyTimed: boolean): Objection | undefined =>
    when(start, (thrown) => {
      const lead = `an exception at ${place(thrown)} will close ${handle.label}, ${consequence}, and `;
      return unsafeIf('closes-earlier', catcherOf(project, sub, onlyTimed), context, lead);
    });
  const ending = isOrderNoticed ? endingDuring(project, sub, busyOver) : undefined;
  return (
    ifCaught(busyAt.throw ?? busyAt.call, false) ??
    (isChannel ? ifCaught(busyAt.use, true) : undefined) ??
    unsafeIf('closes-earlier', ending, context, `${handle.label} can be closed, ${consequence}, where `)
  );
}

/** `select` and `$|` stay with the glob when it is closed and opened again, and so does whoever was lent it. */
function settingObjection({ site, sub, handle, context }: Case, life: Life): Objection | undefined {
  const isOutside = (user: { sub: Sub }, start: number | undefined): boolean =>
    start !== undefined && (user.sub !== sub || !contains(site.scope, { start }));
  const other = (place: 'setsAt' | 'writesAt', what: string): Evidence | undefined =>
    handle.find((user) => (!life.isLocal && isOutside(user, user[place]) ? user[place] : undefined), what);
  const isAlone = life.isOnce && !life.isLocal && handle.users.length === 1;
  return (
    when(isAlone ? undefined : life.lentAt, (start) =>
      unsafe(
        'aliased-handle',
        `the code called at ${context.place(start)} may keep the handle, and expect it to follow a later open`,
      ),
    ) ??
    when(isAlone ? undefined : life.selectedAt, (start) =>
      unsafe('lasting-setting', `the select at ${context.place(start)} will not follow a later open`),
    ) ??
    when(life.isOnce || life.isLocal ? undefined : life.carriesSettingAt, (start) =>
      unsafe('lasting-setting', `what is set at ${context.place(start)} will not carry over to the next open`),
    ) ??
    firstOf(life.isOnce || life.isLocal ? [] : life.selectedOver, (steps) => {
      const lead = `the state of ${handle.label} will not carry over to the next open, and while it is selected `;
      return unsafeIf('lasting-setting', settingDuring(context.project, sub, steps), context, lead);
    }) ??
    (life.writes || life.setsAt !== undefined
      ? unsafeIf('lasting-setting', other('setsAt', 'selects % or sets its autoflush'), context)
      : undefined) ??
    (life.setsAt === undefined
      ? undefined
      : unsafeIf('lasting-setting', other('writesAt', 'writes to % with the same settings'), context))
  );
}

function counterObjection({ site, sub, handle, context }: Case, life: Life): Objection | undefined {
  const { project, place } = context;
  if (life.countedLaterAt !== undefined)
    return unsafe(
      'line-counter',
      `${place(life.countedLaterAt)} asks about the handle that was read last, and may mean an earlier ${handle.label}`,
    );
  const counter =
    life.isLeftOpen && life.reads
      ? handle.find(
          (user) => (life.isOnce && user.sub === sub ? undefined : user.countsAt),
          'goes on counting the lines of % if it is left open',
        )
      : undefined;
  if (counter) return unsafeIf('line-counter', counter, context);
  // Without a `close` the count goes on from one `open` to the next, which even a callee in the scope can see.
  const countsOn =
    life.isReopened ||
    (life.isLeftOpen && !life.isOnce) ||
    handle.users.some((user) => user.sub !== sub && user.leavesOpenAt !== undefined);
  const seesNoChange = ({ facts }: { facts: Span }): boolean => !countsOn && contains(site.scope, facts);
  const later = life.reads ? counterAfter(project, sub, seesNoChange) : undefined;
  return unsafeIf('line-counter', later, context, `${handle.label} ends with its scope in ${nameOfSub(sub)}, but `);
}
