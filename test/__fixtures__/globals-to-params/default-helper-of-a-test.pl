# A test's helpers share its fixture on purpose.
# expect: none
use Test::More tests => 2;
my $input = 'a';
sub check {
    my ($expected) = @_;
    is($input, $expected);
}
check('a');
$input = 'b';
check('b');
