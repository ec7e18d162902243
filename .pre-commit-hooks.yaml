# require_serial gives one perlfix all the files, so that a fix may span them.
- id: perlfix
  name: perlfix
  description: Apply the safe fixes for $_, @_ and globals in Perl code
  entry: perlfix --write
  language: node
  types: [perl]
  require_serial: true
- id: perlfix-check
  name: perlfix (check only)
  description: Report unsafe uses of $_, @_ and globals in Perl code
  entry: perlfix --check
  language: node
  types: [perl]
  require_serial: true
