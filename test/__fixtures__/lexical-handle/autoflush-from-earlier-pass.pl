# Autoflush is set in one pass and holds for the next.
# expect: unsafe lasting-setting
for $n (1, 2) { open(O, ">o$n"); if ($n == 1) { select(O); $| = 1; select(STDOUT) } print O 'x'; print -s "o$n" ? 'y' : 'n'; close O }
print "\n";
