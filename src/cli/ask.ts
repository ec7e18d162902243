import { interactive } from './interactive.js';
import { planAll, proved, showDiff, summarise } from './preview.js';
import { type Prompt, withPrompt } from './prompt.js';
import { asWriter } from './recovery.js';
import { EXIT, type Invocation } from './invocation.js';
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
export async function ask(invocation: Invocation): Promise<number> {
  const { output } = invocation;
  const plan = await planAll(invocation);
  const revisions = plan.draft.revisions();
  await showDiff(invocation, revisions);
  summarise(invocation, plan, 'Would apply');
  if (revisions.length === 0) return EXIT.done;

  const choice = await withPrompt(output, choose);
  if (choice === 'stop') {
    output.inform(['Nothing was written.']);
    return EXIT.done;
  }
  return asWriter(invocation, output, async () =>
    choice === 'review' ? interactive(invocation) : commit(invocation, await proved(invocation, plan)),
  );
}
