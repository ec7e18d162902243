# The global keeps a temporary file alive after the sub returns.
# expect: unsafe keeps-value-alive
use File::Temp;
sub make_file {
    $_ = File::Temp->new;
    return $_->filename;
}
my $name = make_file();
print -e $name ? 'there' : 'gone';
