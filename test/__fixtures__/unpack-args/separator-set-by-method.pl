# A method changes the separator that was passed.
# expect: unsafe source-may-change
use IO::Handle;
# show(item, extra)
sub show {
    IO::Handle->input_record_separator("x");
    print "$_[0] $_[0]\n";
}
show($/);
