# The library changes the variable that it exports.
# expect: unsafe source-may-change
use IO::Uncompress::Gunzip qw(gunzip $GunzipError);
sub retry {
    gunzip('missing.gz' => \my $out);
    print "first: $_[0] / ", length($_[0]), "\n";
}
gunzip(\'junk' => \my $o, Transparent => 0) or retry($GunzipError);
