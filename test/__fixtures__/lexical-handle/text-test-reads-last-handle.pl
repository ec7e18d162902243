# -T _ reads from the handle that stat was given last.
# expect: unsafe shows-identity
sub size {
    open(SELF, '<', $0) or die;
    return -s SELF;
}
size();
print -T _ ? "text\n" : "not text\n";
