# Other code reaches the open handle by its number.
# expect: unsafe shows-identity
# expect: unsafe closes-earlier
{ open my $seed, '>', 'data.txt' or die; print $seed "one\ntwo\nthree\n"; close $seed }
sub op { open(I, 'data.txt'); binmode I }
op();
print open(J, '<&3') ? "y\n" : "n\n";
