# A reference that is freed sooner gives its address to the next one.
# expect: unsafe keeps-value-alive
sub id { $r = [];
return $r + 0;
} print id() == id() ? 'same' : 'diff';
