# A `_` prototype and a test of @_ are good Perl.
# expect: none
sub loud(_) { return uc shift }
sub quiet   { return lc(@_ ? shift : $_) }
sub joined  { return join '', @_ ? @_ : $_ }
print loud, quiet(), joined(), "\n" for 'Ab';
