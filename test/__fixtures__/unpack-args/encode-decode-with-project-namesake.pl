# Relies on Encode's decode with a check flag emptying the caller's buffer, though a module has its own decode.
# expect: manual argument-written
use strict;
use warnings;
use Encode;
use Rot13 ();

sub take_text {
    return '' unless length $_[0];
    return decode('UTF-8', $_[0], 1);
}

my $buffer = "caf\xc3\xa9";
my $text = take_text($buffer);
print length($text), " characters, ", length($buffer), " bytes left\n";
print Rot13::decode('qbar'), "\n";
#--- Rot13.pm
package Rot13;
use strict;
use Exporter 'import';
our @EXPORT_OK = qw(decode);
sub decode { my ($text) = @_; $text =~ tr/a-z/n-za-m/; return $text }
1;
