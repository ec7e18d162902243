# Under -n the file is a loop, and its next round reads the counter.
# expect: manual read-after-loop
#!/usr/bin/perl -n
BEGIN { @ARGV = ($0) }
print "was $i\n" if $. == 2;
for ($i = 0; $i < 2; $i++) { }
