# Perl makes no constant of a lexical that is passed to a sub.
# expect: manual needs-real-variable
# flags: --globals all
use strict;
use warnings;

my $limit = 25;

sub describe {
    return "at most $limit rows";
}

print describe(), "\n";
my $get_limit = sub () { $limit };
print $get_limit->(), "\n";
