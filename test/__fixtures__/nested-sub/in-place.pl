# Every form of call goes through the variable.
# expect: unsafe sees-current-variables
# flags: --unsafe
# prints: Ann:1 Ann:2 Ann:3 Ann:Ann
# prints: Bob:1 Bob:2 Bob:3 Bob:Bob
sub greet {
    my ($name) = @_;
    sub tag { return "$name:$_[0]" }
    my $same = \&tag;
    my $second = tag 2;
    print join(' ', tag(1), $second, $same->(3), &tag), "\n";
}
greet($_) for qw(Ann Bob);
#=== fixed
sub greet {
    my ($name) = @_;
    my $tag = sub { return "$name:$_[0]" };
    my $same = $tag;
    my $second = $tag->(2);
    print join(' ', $tag->(1), $second, $same->(3), &$tag), "\n";
}
greet($_) for qw(Ann Bob);
