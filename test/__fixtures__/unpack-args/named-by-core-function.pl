# Arguments get the names that the manual of a core function gives them.
# expect: safe
use Time::Local;
sub epoch {
    return timegm($_[0], $_[1], $_[2], $_[3], $_[4] - 1, $_[5]);
}
print epoch(0, 0, 0, 2, 1, 1970), "\n";
#=== fixed
use Time::Local;
sub epoch {
    my ($sec, $min, $hour, $mday, $mon, $year) = @_;
    return timegm($sec, $min, $hour, $mday, $mon - 1, $year);
}
print epoch(0, 0, 0, 2, 1, 1970), "\n";
