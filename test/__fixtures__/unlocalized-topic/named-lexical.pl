# The work variable gets a name.
# expect: safe
sub slug {
    $_ = shift;
    tr/ /-/;
    return lc;
}
my $heading = 'Hello World';
print slug($heading), "\n";
#=== fixed
sub slug {
    my $text = shift;
    $text =~ tr/ /-/;
    return lc $text;
}
my $heading = 'Hello World';
print slug($heading), "\n";
