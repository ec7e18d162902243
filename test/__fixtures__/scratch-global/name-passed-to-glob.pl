# A name that is put together in an argument reaches the variable through a glob.
# expect: unsafe computed-name
sub show {
    local *value = shift;
    print "[$value]";
}
sub page {
    $field1 = shift;
    show("field$_") for 1 .. 1;
    print $field1;
}
page('T');
