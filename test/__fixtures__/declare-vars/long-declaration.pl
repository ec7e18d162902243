# A long list of variables goes on below its first.
# expect: safe
require './names.pl';
print "$first_name $second_name $third_name $fourth_name $fifth_name @other_names $nicknames{ann}\n";
#--- names.pl
use strict;
our ($first_name, $second_name, $third_name, $fourth_name, $fifth_name) = qw(a b c d e);
our (@other_names, %nicknames);
$nicknames{ann} = 'f';
#=== fixed
require './names.pl';
our ($fifth_name, $first_name, $fourth_name, $second_name, $third_name,
     @other_names, %nicknames);
print "$first_name $second_name $third_name $fourth_name $fifth_name @other_names $nicknames{ann}\n";
#--- names.pl
use strict;
our ($first_name, $second_name, $third_name, $fourth_name, $fifth_name) = qw(a b c d e);
our (@other_names, %nicknames);
$nicknames{ann} = 'f';
