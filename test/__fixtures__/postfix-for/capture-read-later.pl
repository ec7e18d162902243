# A block would hide the capture.
# expect: unsafe captures-read-later
/(\d)/ for qw(a1 b2);
print defined $1 ? "set\n" : "unset\n";
