/** Class builders and test modules. */
import { CALLS_BACK, KEEPS_AND_CALLS, READS, type Libraries } from '../library.js';

export const CLASSES: Libraries = {
  'Moo Moo::Role Moose Moose::Role Role::Tiny': {
    importStyle: 'options',
    functions: [['blessed confess requires']],
    otherExports: KEEPS_AND_CALLS,
  },
  'Moo::Object Moose::Object': { methods: [['new BUILDARGS', KEEPS_AND_CALLS], ['does meta']] },
  'namespace::autoclean namespace::clean': { importStyle: 'options' },
  'Test::More Test::Simple': {
    importStyle: 'options',
    functions: [
      ['subtest', KEEPS_AND_CALLS],
      ['can_ok isa_ok', CALLS_BACK],
      ['explain', { references: 'keeps', callsBack: true }],
      // These load a module, and so run whatever it does.
      ['use_ok require_ok new_ok', KEEPS_AND_CALLS],
    ],
    otherExports: READS,
  },
};
