# $_ holds an object that reads as a path, and deletes that file when it is freed.
# expect: unsafe keeps-value-alive
use File::Temp; sub mk { File::Temp->new(DIR => '.') }
sub w {
    $_ = mk();
    die unless /\w/;
    return "$_";
}
my $p = w(); print -e $p ? 1 : 0;
