# Literals cannot change, so a captured copy becomes the loop variable.
# expect: safe
my %getter;
for (qw(width height)) {
    my $field = $_;
    $getter{$field} = sub { "the $field" };
}
print $getter{width}->(), "\n";
#=== fixed
my %getter;
for my $field (qw(width height)) {
    $getter{$field} = sub { "the $field" };
}
print $getter{width}->(), "\n";
