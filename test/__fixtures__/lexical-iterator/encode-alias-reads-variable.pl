# Encode runs the sub of define_alias whenever it looks up a name.
# expect: unsafe callee-uses-variable
use Encode;
use Encode::Alias;
define_alias(sub { print "looking for $wanted\n" if $wanted; 'ascii' });
foreach $wanted (qw(plain bare)) {
    open my $in, "<:encoding(x-$wanted)", \"text\n" or die;
    print scalar <$in>;
}
