# A closure that an eval installs writes to its argument.
# expect: manual argument-written
eval q{ *trim = sub { $_[0] =~ s/^\s+// }; 1 } or die;
sub clean {
    trim($_[0]);
    print "clean $_[0]\n";
}
my $s = '  x';
clean($s);
print "[$s]\n";
