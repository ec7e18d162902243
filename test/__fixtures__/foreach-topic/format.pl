# A format reads $_.
# expect: manual format-reads-topic
format STDOUT =
@<<<
$_
.
for (qw(x y)) {
    write if /\w/;
}
