# A last in the callee ends the loop with a line in $_.
# expect: unsafe caller-reads-topic
sub stop_at_end { no warnings; last if $_[0] =~ /END/ }
sub skip_header { while (<DATA>) { stop_at_end("$_") } }
skip_header();
print "stopped at $_";
__DATA__
a
END here
