import { usesCapture } from '../../analysis/effects/capture-reads.js';
import type { BlockForm, Obstacle } from '../../edit/block-form.js';
import { manual, unsafe, type Context, type Objection } from '../rule.js';

export const BLOCK_FORM_REASONS = {
  'needs-no-block':
    'The statement holds something that a new block would change or displace, such as `my`, `local` or a heredoc.',
  'captures-read-later':
    'The statement runs a match, and later code reads a capture such as `$1`, which a block would hide.',
};

const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  heredoc: 'its heredoc would have to move',
  comment: 'a comment inside it would have to move',
  declaration: 'a block would end the scope of its `my` or `local`',
  'do-block': 'its `do` block runs before the first test',
  'loop-control': 'its `next` or `last` would come to mean the new loop',
};

export function blockFormObjection(
  { obstacles, captures }: BlockForm,
  { project, file }: Context,
): Objection | undefined {
  const obstacle = obstacles.at(-1);
  if (obstacle) return manual('needs-no-block', `${OBSTACLES[obstacle]}; write the block by hand`);
  return usesCapture(project.effects, file, captures)
    ? unsafe('captures-read-later', 'later code reads a capture that may come from this statement')
    : undefined;
}
