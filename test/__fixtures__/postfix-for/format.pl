# A format reads $_.
# expect: manual format-reads-topic
format STDOUT =
@<<<
$_
.
/\w/ and write for qw(x y);
