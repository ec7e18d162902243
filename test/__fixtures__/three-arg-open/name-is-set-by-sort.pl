# Perl itself puts other values in $a.
# expect: unsafe no-mode
{ open my $seed, '>', 'data.txt' or die; print $seed "one\ntwo\nthree\n"; close $seed }
$a = 'data.txt';
@s = sort { open(F, $a); print scalar <F>; 0 } 'echo x|', 'echo y|';
