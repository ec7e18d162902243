# An argument that `local` names gets no second name, even where the sub goes on to read it by position.
# expect: none
sub describe {
    print "job\n";
    local $job = $_[0];
    return $_[0]->{special} ? "special $job->{name}" : "plain $_[0]->{name}";
}
print describe({ name => 'backup' }), "\n";
