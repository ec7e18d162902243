# What a function in a class cuts up as a string is not its object.
# expect: safe
# flags: --arg-style list
package Packet;
sub new { bless {}, shift }
sub _without_header {
    return substr($_[0], 4);
}
print ref Packet->new, "\n";
#=== fixed
package Packet;
sub new { bless {}, shift }
sub _without_header {
    my ($string) = @_;
    return substr($string, 4);
}
print ref Packet->new, "\n";
