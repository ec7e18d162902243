# These uses of $_ cannot take a name.
# expect: manual cannot-name
# expect: manual cannot-name
# expect: manual cannot-name
my @none;
for (qw(a b))   { our $_; print "$_\n" }
for (qw(a b))   { print $_, ${'_'}, "\n" }
for (qw(ab cd)) { print; print scalar reverse(@none) }
