# The sub ends by changing $_.
# expect: unsafe result-left-in-topic
sub strip {
    $_ = shift;
    s/ //g;
}
print strip('a b c'), "\n";
