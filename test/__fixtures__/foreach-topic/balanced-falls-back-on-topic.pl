# Relies on Text::Balanced reading $_ when its text is undef.
# expect: unsafe callee-reads-topic
use strict;
use warnings;
use Text::Balanced 'extract_bracketed';
my @forms = ('(a b) c', '(d) e');
for (@forms) {
    my ($head) = extract_bracketed(undef, '()');
    print $head // 'nothing', " in $_\n";
}
