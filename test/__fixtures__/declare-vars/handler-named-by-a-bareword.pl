# A word above its sub is a string, which names the handler.
# expect: safe
$SIG{ALRM} = wake;
sub wake { $late = 1 }
$late = 0;
kill ALRM, $$;
print "$late\n";
#=== fixed
my $late;

$SIG{ALRM} = wake;
sub wake { $late = 1 }
$late = 0;
kill ALRM, $$;
print "$late\n";
