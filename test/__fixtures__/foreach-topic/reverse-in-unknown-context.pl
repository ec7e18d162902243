# reverse reads $_ only in scalar context.
# expect: manual cannot-name
sub backwards {
    for (qw(ab cd)) { return reverse if /a/ }
}
print scalar backwards(), "\n";
