# Code references that can be traced, and a string that is only compared, cannot name the sub.
# expect: safe
# flags: --globals all
$title = 'T';
sub show { my ($text) = @_; print "$title $text\n" }
sub once { my ($code) = @_; $code->() }
my %action = (hi => sub { print "hi\n" });
once(sub { $action{hi}->() });
show(1) unless $0 eq 'show';
#=== fixed
$title = 'T';
sub show { my ($text, $title) = @_; print "$title $text\n" }
sub once { my ($code) = @_; $code->() }
my %action = (hi => sub { print "hi\n" });
once(sub { $action{hi}->() });
show(1, $title) unless $0 eq 'show';
