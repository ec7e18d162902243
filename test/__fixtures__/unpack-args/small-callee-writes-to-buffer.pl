# The variable backs a handle, to which a sub that calls nothing prints.
# expect: unsafe source-may-change
use IO::File;
my $log = 'start';
my $handle = IO::File->new(\$log, '>>');
sub WIDTH { print $handle '!'; 8 }
# padded(text)
sub padded {
    my $room = WIDTH() - length $_[0];
    return $_[0] . ' ' x $room;
}
print padded($log), "|\n";
