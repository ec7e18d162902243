# The sub frees the object through the global that it was passed; a copy would keep it alive.
# expect: unsafe source-may-change
our $guard = bless { name => 'lock' };
sub DESTROY { print "released\n" }
# finish(value)
sub finish {
    print "finishing $_[0]{name}\n";
    undef $guard;
    print "done\n";
}
finish($guard);
