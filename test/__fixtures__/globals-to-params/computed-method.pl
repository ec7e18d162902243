# A computed method may be the private sub.
# expect: manual computed-name
# flags: --globals all
package Base;
my $count = 1;
sub _show { print "$count\n" }
_show();
my $method = '_' . lc 'SHOW';
Base->$method;
