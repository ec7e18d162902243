# A caller's local is passed as it stands at the call.
# expect: safe
# flags: --globals all
our @path = ('top');
sub show { print "@path\n" }
{
    local @path = ('inner');
    show();
}
show();
#=== fixed
our @path = ('top');
sub show { my ($path) = @_; print "@$path\n" }
{
    local @path = ('inner');
    show(\@path);
}
show(\@path);
