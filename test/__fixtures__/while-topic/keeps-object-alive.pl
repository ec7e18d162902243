# The global keeps the last item alive after the loop.
# expect: unsafe keeps-value-alive
use File::Temp;
sub next_file { return File::Temp->new }
my $name;
while ($_ = next_file(1)) { $name = "$_"; last }
print -e $name ? 'there' : 'gone';
