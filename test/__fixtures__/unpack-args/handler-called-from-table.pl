# The handler is called out of %SIG, with $1.
# expect: unsafe source-may-change
sub tidy {
    'x' =~ /(x)/;
    print "warn: $_[0] (", length($_[0]), ")\n";
}
$SIG{__WARN__} = \&tidy;
'disk full' =~ /(\w+)/ and $SIG{__WARN__}->($1);
