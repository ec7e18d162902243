# Under -p the file ends by printing $_.
# expect: unsafe caller-reads-topic
#!/usr/bin/perl -p
BEGIN { @ARGV = ($0) }
sub measure { $_ = shift; return length }
measure("x\n");
