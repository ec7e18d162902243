# The parent from elsewhere fills the buffer, whatever the class's own method does.
# expect: unsafe argument-written
package Zipped;
use IO::Compress::Gzip 'gzip';
use base 'IO::Uncompress::Gunzip';
sub read {
    my $self = shift;
    my $got = $self->SUPER::read($_[0], 5);
    print "got ", length($_[0]), "\n";
    return $got;
}
package main;
IO::Compress::Gzip::gzip(\'hello world', \my $z);
my $in = Zipped->new(\$z);
my $buf = '';
$in->read($buf);
print "[$buf]\n";
