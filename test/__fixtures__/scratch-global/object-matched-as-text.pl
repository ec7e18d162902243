# An object that is only used as text still lives as long as its variable.
# expect: unsafe keeps-value-alive

use File::Temp;
sub scratch { File::Temp->newdir(DIR => '.') }
sub f { $dir = scratch(); die unless $dir =~ /\w/; return "$dir" }
my $p = f(); print -d $p ? "there\n" : "gone\n";
