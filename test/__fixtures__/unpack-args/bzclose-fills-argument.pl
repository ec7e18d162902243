# Relies on bzclose appending the last block to the buffer that the wrapper's caller passed.
# expect: safe
use strict;
use warnings;
use Compress::Raw::Bzip2;

sub finish_stream {
    my $status = $_[0]->bzclose($_[1]);
    die "cannot finish: $status" unless $status == BZ_STREAM_END;
    return 1;
}

my ($packer) = Compress::Raw::Bzip2->new(1);
my $packed = '';
$packer->bzdeflate('north south east west ' x 20, $packed);
finish_stream($packer, $packed);
print length($packed) > 10 ? "archive complete\n" : "archive is empty\n";
#=== fixed
use strict;
use warnings;
use Compress::Raw::Bzip2;

sub finish_stream {
    my ($packer) = @_;
    my $status = $packer->bzclose($_[1]);
    die "cannot finish: $status" unless $status == BZ_STREAM_END;
    return 1;
}

my ($packer) = Compress::Raw::Bzip2->new(1);
my $packed = '';
$packer->bzdeflate('north south east west ' x 20, $packed);
finish_stream($packer, $packed);
print length($packed) > 10 ? "archive complete\n" : "archive is empty\n";
