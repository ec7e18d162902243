# IO::Handle's method sets the global variable.
# expect: unsafe setting-ends-with-sub
# flags: --unsafe
# prints: 2 2
use IO::Handle;
sub paragraphs {
    my ($in) = @_;
    IO::Handle->input_record_separator('');
    return <$in>;
}
open my $text, '<', \"a\nb\n\nc\n" or die;
open my $list, '<', \"x\ny\n" or die;
my @paragraphs = paragraphs($text);
my @lines = <$list>;
print scalar(@paragraphs), ' ', scalar(@lines), "\n";
#=== fixed
use IO::Handle;
sub paragraphs {
    my ($in) = @_;
    local $/ = '';
    return <$in>;
}
open my $text, '<', \"a\nb\n\nc\n" or die;
open my $list, '<', \"x\ny\n" or die;
my @paragraphs = paragraphs($text);
my @lines = <$list>;
print scalar(@paragraphs), ' ', scalar(@lines), "\n";
