# Under perl -n the file runs once for each line, and the count goes on.
# expect: safe
#!/usr/bin/perl -n
$lines++;
END { print $lines || 0, "\n" }
#=== fixed
#!/usr/bin/perl -n
our $lines;

$lines++;
END { print $lines || 0, "\n" }
