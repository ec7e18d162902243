# The name that a dispatcher calls is put together by its caller.
# expect: unsafe computed-name
# flags: --globals all
$title = 'T';
sub do_show { print "$title\n" }
sub once { my ($code) = @_; &$code() }
do_show();
once("do_" . lc 'SHOW');
