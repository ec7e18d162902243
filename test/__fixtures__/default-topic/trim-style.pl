# A sub that edits in place in void context is left alone.
# expect: none
sub trim {
    @_ = $_ if !@_ && defined wantarray;
    @_ = @_ if defined wantarray;
    for (@_ ? @_ : $_) { s/^\s+// }
    return wantarray ? @_ : $_[0];
}
print scalar trim(' a'), "\n";
