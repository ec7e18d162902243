# The file pads its conditions as perltidy does, and so do those that grow.
# expect: safe
my $count = 0;
while (<DATA>) {
    if (/^#/) { next }
    if ( $count > 5 ) { last }
    $count++;
}
if ( $count == 1 ) { print "one\n" }
__DATA__
# note
text
#=== fixed
my $count = 0;
while ( my $line = <DATA> ) {
    if ( $line =~ /^#/ ) { next }
    if ( $count > 5 ) { last }
    $count++;
}
if ( $count == 1 ) { print "one\n" }
__DATA__
# note
text
