# After a local glob ends, $. is that of the outer handle. After a lexical goes, it is stale.
# expect: unsafe line-counter
sub peek {
    local *FILE;
    open FILE, '<', $0 or die;
    return eof(FILE) ? "empty\n" : "text\n";
}
print peek();
print "at $.\n";
