# One item of a list is not called $list.
# expect: safe
use strict;
use warnings;
sub bullets {
    my ($list_ref) = @_;
    my $text = '';
    for (@$list_ref) {
        $text .= "* $_\n";
    }
    return $text;
}
print bullets([qw(flour eggs milk)]);
#=== fixed
use strict;
use warnings;
sub bullets {
    my ($list_ref) = @_;
    my $text = '';
    for my $item (@$list_ref) {
        $text .= "* $item\n";
    }
    return $text;
}
print bullets([qw(flour eggs milk)]);
