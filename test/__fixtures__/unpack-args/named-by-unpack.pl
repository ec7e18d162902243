# What `unpack` skips is an offset, and what it reads through a reference is data.
# expect: safe
sub byte_at {
    return unpack("x$_[1] C", ${$_[0]});
}
print byte_at(\"abc", 1), "\n";
#=== fixed
sub byte_at {
    my ($data_ref, $offset) = @_;
    return unpack("x$offset C", $$data_ref);
}
print byte_at(\"abc", 1), "\n";
