# The global keeps a temporary folder that it was given alive.
# expect: unsafe keeps-value-alive
use File::Temp;
sub name_of { ($folder) = @_; return "$folder" }
my $name = name_of(File::Temp->newdir);
print -e $name ? 'there' : 'gone';
