# The global keeps an object alive.
# expect: unsafe keeps-value-alive
sub Guard::DESTROY { print "released\n" }
sub acquire {
    $guard = bless {}, 'Guard';
    return ref $guard;
}
acquire();
print "working\n";
