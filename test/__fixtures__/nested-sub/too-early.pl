# Its variable is declared below its first call.
# expect: manual called-too-early
sub report {
    show();
    my $text = 'late';
    sub show { print defined $text ? $text : 'nothing', "\n" }
}
report();
