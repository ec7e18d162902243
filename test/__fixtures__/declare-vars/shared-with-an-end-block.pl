# In doubt, what an END block shares gets our, just above that block.
# expect: safe
# expect: unsafe computed-name
$| = 1;
END { print "not loaded\n" unless $loaded }
$loaded = 1;
print ${ lc 'NONE' } || "loaded\n";
#=== fixed
$| = 1;
our $loaded;
END { print "not loaded\n" unless $loaded }
$loaded = 1;
print ${ lc 'NONE' } || "loaded\n";
