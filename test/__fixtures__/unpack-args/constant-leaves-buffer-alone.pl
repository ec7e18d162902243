# The variable backs a handle, but a constant cannot write to that.
# expect: safe
use IO::File;
sub WIDTH () { 8 }
my $log = 'start';
my $handle = IO::File->new(\$log, '>>');
# padded(text)
sub padded {
    my $room = WIDTH - length $_[0];
    return $_[0] . ' ' x $room;
}
print padded($log), "|\n";
#=== fixed
use IO::File;
sub WIDTH () { 8 }
my $log = 'start';
my $handle = IO::File->new(\$log, '>>');
# padded(text)
sub padded {
    my ($text) = @_;
    my $room = WIDTH - length $text;
    return $text . ' ' x $room;
}
print padded($log), "|\n";
