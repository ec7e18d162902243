# Variables of the file, of a BEGIN block and `state` variables exist only once.
# expect: none
use feature 'state';
my $file = 1;
BEGIN { my $begun = 2; sub begun { $begun } }
sub outer {
    state $kept = 3;
    sub inner { my $own = 4; return $file + $kept + $own }
    return inner();
}
print outer(), begun(), "\n";
