# A helper that only ever sees the $f of its own caller's loop does not tie down the $f of a loop further up.
# expect: unsafe callee-uses-variable
# expect: safe
require './forms-lib.pl';
@forms = ('login', 'search');
foreach $f (@forms) {
    print "$f: ", &field_list('name', 'token'), "\n";
}
#--- forms-lib.pl
sub field_list {
    local @out;
    foreach $f (@_) {
        push @out, &tag();
    }
    return join ' ', @out;
}
sub tag { return "<$f>" }
1;
#=== fixed
require './forms-lib.pl';
@forms = ('login', 'search');
foreach my $f (@forms) {
    print "$f: ", &field_list('name', 'token'), "\n";
}
#--- forms-lib.pl
sub field_list {
    local @out;
    foreach $f (@_) {
        push @out, &tag();
    }
    return join ' ', @out;
}
sub tag { return "<$f>" }
1;
