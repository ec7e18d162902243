import { type Offer, Review } from '../engine/review.js';
import { quotedEntry } from '../report/causes.js';
import { counted } from '../report/summary.js';
import { printable, wrap } from '../report/terminal.js';
import { OfferView } from './offer-view.js';
import { widthOf } from './output.js';
import { proved } from './preview.js';
import { type Prompt, withPrompt } from './prompt.js';
import type { Invocation } from './invocation.js';
import { saveTrust } from './vouch.js';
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
t - trust the root cause of an unsafe fix, and add it to perlfix.toml
m - show the next page of a long fix
v - show the whole diff, with more of the code around it
k - go back to the previous answer
q - stop, and write what was accepted
? - show this help
Ctrl-C stops and writes nothing.
`;
}

function vouch({ output, spellTrust }: Invocation, review: Review, offer: Offer): string | undefined {
  const { cause } = offer.fix.finding;
  if (!cause) return 'Nothing that is not known holds this fix back.';
  const freed = review.vouch(offer, cause.trust);
  const effect =
    freed > 0 ? `makes ${counted(freed, 'more fix')} safe` : 'is not enough: other places hold its fixes back too';
  output.say(`Trusting ${quotedEntry(spellTrust(cause.trust))} ${effect}.\n`);
  return undefined;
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
        invocation.output.alert('left that fix out: its result did not pass the check that perlfix makes');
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
    case 't':
      return vouch(invocation, review, offer);
    case 'k':
      return review.goBack() ? undefined : 'This is the first fix.';
    default:
      invocation.output.say(help(invocation.values.unsafe ?? false));
      return '';
  }
}

/** Lets the user look through a fix, and returns the first key that does more than that. */
async function answerTo({ output }: Invocation, prompt: Prompt, offer: Offer, view: OfferView): Promise<string> {
  const { safety, cause } = offer.fix.finding;
  const keys = `y,n,a,d,A,r,s,${cause ? 't,' : ''}${view.hasMore ? 'm,' : ''}v,k,q,?`;
  const question = output.errorColors.bold(`Apply this ${safety === 'safe' ? '' : 'unsafe '}fix [${keys}]?`);
  for (;;) {
    const answer = (await prompt.key(`${question} `)) ?? 'q';
    const key = answer === 'A' ? answer : answer.toLowerCase().replace(/^(?:(y)es|(n)o|(q)uit)$/, '$1$2$3');
    if (key === 'v') await view.showWhole();
    else if (key === 'm' || key === ' ') await view.showNextPage();
    else return key;
  }
}

async function askAboutEach(invocation: Invocation, prompt: Prompt, review: Review): Promise<void> {
  let remark: string | undefined;
  while (review.offer) {
    const { offer } = review;
    const view = new OfferView(invocation, review.draft, offer);
    if (remark === undefined) await view.show();
    else if (remark) invocation.output.say(`${wrap(printable(remark), widthOf(process.stderr))}\n`);
    const key = await answerTo(invocation, prompt, offer, view);
    if (key === 'q') return;
    remark = await act(key, invocation, prompt, review, offer);
  }
}

/** The caller holds the lock. */
export async function interactive(invocation: Invocation): Promise<number> {
  const review = new Review(invocation.start, invocation.values.unsafe ?? false);
  if (review.offer) await withPrompt(invocation.output, (prompt) => askAboutEach(invocation, prompt, review));
  const trusting = { ...invocation, start: invocation.start.withTrust(...review.vouched) };
  const plan = await proved(trusting, review.plan(), (ids) => review.chooser(ids));
  const vouching = saveTrust(invocation, review.vouched);
  const code = await commit(invocation, plan, vouching.changes);
  vouching.finish();
  return code;
}
