# A symbolic reference changes the name of the sub.
# expect: unsafe callee-uses-variable
sub by_mail { print "mail\n" }
sub by_pager { print "page $who\n" }
$notify = 'by_mail';
%conf = (notify => 'by_pager');
${$_} = $conf{$_} for keys %conf;
my $how = $notify;
foreach $who (qw(ann bob)) { &$how(1) }
