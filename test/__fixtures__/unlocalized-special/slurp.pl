# undef $/ becomes local $/.
# expect: unsafe setting-ends-with-sub
# flags: --unsafe
# prints: a
# prints: b
# prints: lines
sub slurp {
    my ($in) = @_;
    undef $/;
    return scalar <$in>;
}
open my $in, '<', \"a\nb\n" or die;
print slurp($in);
print defined $/ ? "lines\n" : "whole files\n";
#=== fixed
sub slurp {
    my ($in) = @_;
    local $/;
    return scalar <$in>;
}
open my $in, '<', \"a\nb\n" or die;
print slurp($in);
print defined $/ ? "lines\n" : "whole files\n";
