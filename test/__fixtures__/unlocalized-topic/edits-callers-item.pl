# The caller passes its own $_, and gets the trimmed text back in it.
# expect: unsafe edits-callers-item
sub trim {
    $_ = shift;
    s/^\s+//;
    return $_;
}
my @fields = (' red', ' green');
trim($_) for @fields;
print "@fields\n";
