# A use below a sub replaces it only if the module exports that name.
# expect: manual ambiguous-call
# expect: safe
# flags: --globals all
$depth = 1;
sub basename { my ($path) = @_; return "$path $depth" }
sub shorten  { my ($path) = @_; return "$path $depth" }
use File::Basename;
print basename('/a/b1'), shorten('c');
#=== fixed
$depth = 1;
sub basename { my ($path) = @_; return "$path $depth" }
sub shorten  { my ($path, $depth) = @_; return "$path $depth" }
use File::Basename;
print basename('/a/b1'), shorten('c', $main::depth);
