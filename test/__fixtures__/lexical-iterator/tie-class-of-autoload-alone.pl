# AUTOLOAD is the whole of a tie's class.
# expect: unsafe callee-uses-variable
package Cnt; sub AUTOLOAD { return bless {} if $AUTOLOAD =~ /TIE/; return if $AUTOLOAD =~ /DESTROY/; print "[$main::file]\n" } package main; tie my %h, 'Cnt';
foreach $file (qw(a b)) {
    print "$file: ";
    $h{a} = 1;
}
