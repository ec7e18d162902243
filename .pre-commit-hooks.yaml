# pre-commit's `perl` type leaves out .t, .cgi and .psgi files, so perlfix picks the Perl among all text files.
# require_serial gives one perlfix all the files, so that a fix may span them.
- id: perlfix
  name: perlfix
  description: Apply the safe fixes for $_, @_ and globals in Perl code
  entry: perlfix --write --perl-only
  language: node
  types: [text]
  require_serial: true
- id: perlfix-check
  name: perlfix (check only)
  description: Report unsafe uses of $_, @_ and globals in Perl code
  entry: perlfix --check --perl-only
  language: node
  types: [text]
  require_serial: true
