# A script that hands on its own path keeps its line numbers.
# expect: safe
sub first_heading {
    my ($level, $path) = @_;
    open my $in, '<', $path or die;
    while (my $text = <$in>) { return $. if $text =~ /^=head$level/ }
}
my $found = first_heading(1, $0);
print "$found\n";

=head1 NAME

=cut
#=== fixed
use strict; sub first_heading {
    my ($level, $path) = @_;
    open my $in, '<', $path or die;
    while (my $text = <$in>) { return $. if $text =~ /^=head$level/ }
}
my $found = first_heading(1, $0);
print "$found\n";

=head1 NAME

=cut
