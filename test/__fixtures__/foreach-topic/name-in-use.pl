# A name never captures a variable that the body uses.
# expect: safe
my $file  = 'list';
my @files = qw(x y);
for (@files) {
    print "$file: $_\n";
}
#=== fixed
my $file  = 'list';
my @files = qw(x y);
for my $letter (@files) {
    print "$file: $letter\n";
}
