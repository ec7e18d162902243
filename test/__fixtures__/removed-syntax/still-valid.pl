# Elements, slices, files and a split that is used.
# expect: none
sub fields { my @fields = split /,/, shift; return @fields, @_ }
my @list = fields('a,b');
do join('/', 'no', 'such.pl');
print "yes\n" if defined $list[0] && defined @list[0, 1] && defined $#list;
