# Both callers get the same glob.
# expect: manual passed-by-name
sub opened { open(FH, '<', \$_[0]) or die; return \*FH }
my ($first, $second) = (opened("a\n"), opened("b\n"));
print <$first>;
