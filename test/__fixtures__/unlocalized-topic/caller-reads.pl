# The caller reads what the sub left in $_.
# expect: unsafe caller-reads-topic
sub is_set {
    $_ = shift;
    return /=/;
}
print "$_\n" if is_set('a=b');
