# What a sub only sets is meant for the code that reads it.
# expect: safe
$h = 'wake';
sub arm { $SIG{ALRM} = $h }
arm();
sub wake { $late = 1 }
$late = 0;
kill ALRM, $$;
print "$late\n";
#=== fixed
my $late;

my $h = 'wake';
sub arm { $SIG{ALRM} = $h }
arm();
sub wake { $late = 1 }
$late = 0;
kill ALRM, $$;
print "$late\n";
