# The key is read before the list assignment sets it.
# expect: none
my %h;
sub work {
    ($key, $h{$key}) = @_;
    return join ",", $key, %h;
}
print work(1,2), work(3,4);
