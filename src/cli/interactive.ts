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

/** What came of an answer. With a `remark`, the same question is asked again; `news` goes above the next one. */
interface Reaction {
  remark?: string | undefined;
  news?: string;
}

function vouch({ spellTrust }: Invocation, review: Review, offer: Offer): Reaction {
  const { cause } = offer.fix.finding;
  if (!cause) return { remark: 'There is nothing to vouch for in this fix.' };
  const freed = review.vouch(offer, cause.trust);
  const effect = freed > 0 ? `makes ${counted(freed, 'more fix')} safe` : 'is not enough by itself';
  return { news: `Trusting ${quotedEntry(spellTrust(cause.trust))} ${effect}.` };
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

async function act(
  key: string,
  invocation: Invocation,
  prompt: Prompt,
  review: Review,
  offer: Offer,
): Promise<Reaction> {
  switch (key) {
    case 'y':
      if (!(await review.accept(offer)))
        invocation.output.alert('left that fix out: its result did not pass the check that perlfix makes');
      return {};
    case 'n':
      review.refuse(offer);
      return {};
    case 'a':
    case 'A':
      await review.acceptRest(offer, key === 'a' ? 'file' : 'all');
      return {};
    case 'd':
      review.refuseFile(offer);
      return {};
    case 'r':
      return { remark: await askName(prompt, review, offer) };
    case 's':
      return (await review.ignore(offer)) ? {} : { remark: 'There is no place for an ignore comment here.' };
    case 't':
      return vouch(invocation, review, offer);
    case 'k':
      return review.goBack() ? {} : { remark: 'This is the first fix.' };
    default:
      invocation.output.say(help(invocation.values.unsafe ?? false));
      return { remark: '' };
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
  let last: Reaction = {};
  while (review.offer) {
    const { offer } = review;
    const { remark, news } = last;
    const view = new OfferView(invocation, review.draft, offer, news);
    if (remark === undefined) await view.show();
    else if (remark) invocation.output.say(`${wrap(printable(remark), widthOf(process.stderr))}\n`);
    const key = await answerTo(invocation, prompt, offer, view);
    if (key === 'q') return;
    last = await act(key, invocation, prompt, review, offer);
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
