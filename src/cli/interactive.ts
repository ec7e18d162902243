import { type Offer, Review } from '../engine/review.js';
import { locatorsFor } from '../report/locator.js';
import { printable, wrap } from '../report/terminal.js';
import { reasonLine, safetyLabel } from '../report/text.js';
import { widthOf } from './output.js';
import { proved, showDiff } from './preview.js';
import { type Prompt, withPrompt } from './prompt.js';
import type { Invocation } from './invocation.js';
import { commit } from './write.js';

function help(unsafe: boolean): string {
  const kind = unsafe ? '' : 'safe ';
  return `y - apply this fix
n - do not apply this fix
a - apply this and the other ${kind}fixes in this file
d - do not apply this or the other fixes in this file
A - apply this and all remaining ${kind}fixes
r - type a better name
s - do not apply this fix, and add a comment so that it is never offered again
k - go back to the previous answer
q - stop, and write what was accepted
? - show this help
Ctrl-C stops and writes nothing.
`;
}

async function showOffer(
  invocation: Invocation,
  review: Review,
  { fix: { finding }, position, total }: Offer,
): Promise<void> {
  const { output } = invocation;
  const colors = output.errorColors;
  const width = widthOf(process.stderr);
  const revisions = review.draft.preview(finding.edits);
  const { line } = locatorsFor(review.draft)(finding.file).position(finding.start);
  const level = finding.safety === 'safe' ? safetyLabel('safe', colors) : colors.bold(colors.yellow('UNSAFE'));
  const reach = revisions.length > 1 ? `, in ${revisions.length} files` : '';
  output.say('\n');
  // The diff comes first, so that what the fix is stays on the screen however long it is.
  await showDiff(invocation, revisions);
  const lines = [
    `${colors.bold(`${position} of ${total}`)}  ${colors.cyan(finding.rule)} (${level}${reach})  ${printable(finding.file)}:${line}`,
    wrap(`  ${printable(finding.message)}`, width, '  '),
    ...reasonLine(finding, width).map((reason) => colors.yellow(reason)),
  ];
  output.say(`\n${lines.join('\n')}\n`);
}

/** Returns what to tell the user if the offer stays as it is. */
async function askName(prompt: Prompt, review: Review, offer: Offer): Promise<string | undefined> {
  const { names } = offer.fix.finding;
  const bare = (answer: string | undefined): string => (answer ?? '').replace(/^[$@%]/, '');
  if (names.length === 0) return 'This fix makes up no name.';
  const from =
    names.length === 1 ? names[0]! : bare(await prompt.line(`Which name (${printable(names.join(', '))})? `));
  if (!names.includes(from)) return from ? `This fix does not make up the name "${from}".` : 'The names stay.';
  const to = bare(await prompt.line(`New name for ${printable(from)}: `));
  return to === '' || to === from ? 'The name stays.' : review.rename(offer, from, to);
}

/** Acts on an answer. Returns what to tell the user if the same question is to be asked again. */
async function act(
  key: string,
  invocation: Invocation,
  prompt: Prompt,
  review: Review,
  offer: Offer,
): Promise<string | undefined> {
  switch (key) {
    case 'y':
      if (!(await review.accept(offer)))
        invocation.output.alert('left that fix out: perlfix could not parse its result');
      return undefined;
    case 'n':
      return void review.refuse(offer);
    case 'a':
    case 'A':
      return void (await review.acceptRest(offer, key === 'a' ? 'file' : 'all'));
    case 'd':
      return void review.refuseFile(offer);
    case 'r':
      return askName(prompt, review, offer);
    case 's':
      return (await review.ignore(offer)) ? undefined : 'There is no place for an ignore comment here.';
    case 'k':
      return review.goBack() ? undefined : 'This is the first fix.';
    default:
      invocation.output.say(help(invocation.values.unsafe ?? false));
      return '';
  }
}

async function askAboutEach(invocation: Invocation, prompt: Prompt, review: Review): Promise<void> {
  const { output } = invocation;
  let remark: string | undefined;
  while (review.offer) {
    const { offer } = review;
    if (remark === undefined) await showOffer(invocation, review, offer);
    else if (remark) output.say(`${wrap(printable(remark), widthOf(process.stderr))}\n`);
    const question = `Apply this ${offer.fix.finding.safety === 'safe' ? '' : 'unsafe '}fix [y,n,a,d,A,r,s,k,q,?]?`;
    const answer = (await prompt.key(`${output.errorColors.bold(question)} `)) ?? 'q';
    const key = answer === 'A' ? answer : answer.toLowerCase().replace(/^(?:(y)es|(n)o|(q)uit)$/, '$1$2$3');
    if (key === 'q') return;
    remark = await act(key, invocation, prompt, review, offer);
  }
}

/** The caller holds the lock. */
export async function interactive(invocation: Invocation): Promise<number> {
  const review = new Review(invocation.start, invocation.values.unsafe ?? false);
  if (review.offer) await withPrompt(invocation.output, (prompt) => askAboutEach(invocation, prompt, review));
  return commit(invocation, await proved(invocation, review.plan(), (ids) => review.chooser(ids)));
}
