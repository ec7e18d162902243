# A callee writes to the arguments of the sub that called it.
# expect: unsafe source-may-change
sub bump { package DB; () = caller 1; $DB::args[0]++ }
sub show {
    bump();
    return "<$_[0]|$_[0]>";
}
my $count = 1;
print show($count), "\n";
