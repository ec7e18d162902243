# The global keeps a handle that it was given open.
# expect: unsafe keeps-value-alive
sub emit { $out = shift; print $out 'abc' }
{ open my $file, '>', 'out.txt' or die; emit($file) }
print 0 + -s 'out.txt';
