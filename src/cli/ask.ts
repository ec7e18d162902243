import { interactive } from './interactive.js';
import { planAll, proved, showDiff, summarise } from './preview.js';
import { type Prompt, withPrompt } from './prompt.js';
import { asWriter } from './recovery.js';
import { EXIT, type Session } from './session.js';
import { commit } from './write.js';

async function choose(prompt: Prompt): Promise<'apply' | 'review' | 'stop'> {
  for (;;) {
    const key = (await prompt.key('[a]pply all, [r]eview one by one, or [s]top? '))?.toLowerCase() ?? 's';
    if (key === 'a' || key === 'y') return 'apply';
    if (key === 'r' || key === 'i') return 'review';
    if (['s', 'n', 'q', '\x1b'].includes(key)) return 'stop';
  }
}

/** The mode without a flag, on a terminal: shows the diff, and asks what to do with it. */
export async function ask(session: Session): Promise<number> {
  const { output } = session;
  const plan = await planAll(session);
  const revisions = plan.draft.revisions();
  await showDiff(output, revisions);
  summarise(session, plan, 'Would apply');
  if (revisions.length === 0) return EXIT.done;

  const choice = await withPrompt(output, choose);
  if (choice === 'stop') {
    output.inform(['Nothing was written.']);
    return EXIT.done;
  }
  return asWriter(session, output, async () =>
    choice === 'review' ? interactive(session) : commit(session, await proved(session, plan)),
  );
}
