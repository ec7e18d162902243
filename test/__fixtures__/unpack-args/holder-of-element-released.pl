# A copy would keep the lock after its holder has gone.
# expect: unsafe source-may-change
package Lock; sub DESTROY { print "unlocked\n" }
package main;
my $job = { lock => bless({ n => 1 }, 'Lock') };
sub finish {
    print "finishing $_[0]{n} $_[0]{n}\n";
    undef $job;
    print "finished\n";
}
finish($job->{lock});
